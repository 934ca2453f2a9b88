package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.busproof.system.support.Api;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds what the page of a run shows against what the API has stored. */
public final class RunAudit {
    private final RunPage page;
    private final Api api;
    private final String path;

    public RunAudit(RunPage page, Api api) {
        this.page = page;
        this.api = api;
        this.path = "/runs/" + page.id();
    }

    /** The trace grows on the page, and the run is still not over afterwards. */
    public void showsTelegramsWhileRunning() {
        page.trace().awaitMoreThan(0);
        page.trace().awaitMoreThan(page.trace().size());
        assertThat(api.get(path).path("state").asText()).isEqualTo("running");
        page.awaitState("Running");
    }

    /** For a run that is over, with no filter set. */
    public void showsEachStoredTelegramOnce() {
        int last = api.get(path).path("lastTelegram").asInt();
        List<String> stored = new ArrayList<>();
        while (stored.size() < last) {
            JsonNode next = api.get(path + "/telegrams?after=" + stored.size()).path("items");
            assertThat(next)
                    .as("the telegrams after %d of %d", stored.size(), last)
                    .isNotEmpty();
            next.forEach(telegram -> stored.add(
                    telegram.path("number") + " " + telegram.path("summary").asText()));
        }
        assertThat(stored).isNotEmpty().hasSize(last);
        page.trace().awaitSize(last);
        assertThat(page.trace().rows()).isEqualTo(stored);
    }

    public void showsEachStoredVerdict() {
        JsonNode results = api.get(path).path("results");
        assertThat(results).isNotEmpty();
        for (JsonNode result : results) {
            assertThat(page.verdictOf(result.path("case").asText()))
                    .hasText(
                            result.path("verdict").asText().replace('-', ' '),
                            new LocatorAssertions.HasTextOptions().setIgnoreCase(true));
        }
    }

    /** Waits until a case has failed on a field, or the run is over without one, and clicks the first such case. */
    public void leadsFromAFailureToItsField() {
        JsonNode run = api.awaitAnswer(path, now -> failureOfAField(now).isPresent() || now.hasNonNull("endedAt"));
        JsonNode failure = failureOfAField(run)
                .orElseThrow(() -> new AssertionError("No case failed on a field: " + run.path("results")));
        JsonNode check = failure.at("/finding/check");
        long telegram = check.path("telegram").asLong();

        // The page may be behind the API, and a click on a case that is still running keeps the filter.
        assertThat(page.verdictOf(failure.path("case").asText())).hasText("Fail");
        page.caseRow(failure.path("case").asText()).click();

        assertThat(page.selectedCase()).containsText("Fail");
        assertThat(page.trace().row(telegram)).isInViewport();
        assertThat(page.trace().row(telegram)).hasAttribute("aria-selected", "true");
        showsTheField(check, api.get(path + "/telegrams/" + telegram));
    }

    private void showsTheField(JsonNode check, JsonNode telegram) {
        String fieldPath = check.path("field").asText();
        JsonNode field = withDescendants(telegram.path("fields"))
                .filter(each -> each.path("path").asText().equals(fieldPath))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No field " + fieldPath + " in " + telegram));
        TelegramPane pane = page.telegram();
        assertThat(pane.heading()).hasText("Telegram " + check.path("telegram"));
        assertThat(pane.selectedField()).isInViewport();
        assertThat(pane.selectedField()).hasId("field-" + fieldPath);
        assertThat(pane.selectedField())
                .containsText("expected " + check.path("expected").asText());
        assertThat(pane.selectedField())
                .containsText("received " + check.path("received").asText());
        assertThat(pane.highlightedOctets()).hasCount(field.path("length").asInt());
        assertThat(pane.octet(field.path("offset").asInt())).hasAttribute("aria-pressed", "true");
    }

    private static Optional<JsonNode> failureOfAField(JsonNode run) {
        return run.path("results")
                .valueStream()
                .filter(result -> result.path("verdict").asText().equals("fail"))
                .filter(result -> result.at("/finding/check/field").isTextual())
                .findFirst();
    }

    private static Stream<JsonNode> withDescendants(JsonNode fields) {
        return fields.valueStream()
                .flatMap(field -> Stream.concat(Stream.of(field), withDescendants(field.path("children"))));
    }
}
