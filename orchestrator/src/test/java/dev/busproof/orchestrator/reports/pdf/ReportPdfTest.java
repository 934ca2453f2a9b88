package dev.busproof.orchestrator.reports.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.reports.content.Amendment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportPdfTest {
    /** A4, less the margin and a point for rounding. */
    private static final float RIGHT_EDGE = 595.3f - 51 + 1;

    private final Sample sample = new Sample();
    private float rightmost;

    @Test
    void aReportSaysAllThatHappenedOnNumberedPages() throws IOException {
        sample.addOneOfEachKind();
        sample.amendment =
                new Amendment("TR-NORTH-0001", Instant.EPOCH, "A wrong address.", List.of("The customer moved."));

        List<String> pages = pages();

        for (int page = 0; page < pages.size(); page++) {
            assertThat(pages.get(page)).contains("TR-NORTH-0002", "Page " + (page + 1) + " of " + pages.size());
        }
        assertThat(pages.get(0))
                .contains(
                        "replaces report TR-NORTH-0001",
                        "Does not conform",
                        "The item failed tp1/1.2.2.3-current.",
                        "with a failed attempt: 1 case",
                        "relate only to the item tested");
        assertThat(String.join(" ", pages))
                .contains("Łódź", "75 Ω", "µA", "≤ 12 mA", "±0.050 mA", "A wrong address.", "The customer moved.")
                .contains(
                        "Fail · Run 41 · 2026-03-02 10:15", "A patch cable was loose.", "Shown on the sister product.")
                .contains("by its whole uncertainty", Sample.PHOTO_HASH, "Overdue", "The text's 0x21 holds.")
                .doesNotContain("SIMULATED", "[U+");
        assertThat(pages.get(pages.size() - 1)).contains("Technical Reviewer", "End of test report");
    }

    @Test
    void aSimulatedReportIsMarkedOnEveryPageAndLosesNoTextOfAUser() throws IOException {
        sample.simulated = true;
        sample.condition = "<img src='a.png'/> &amp; 中 \u0007 " + "W".repeat(300) + " last";
        sample.addPassed("knxip/1", "line\n".repeat(90) + "bottom", "Core");

        List<String> pages = pages();

        assertThat(pages).allSatisfy(page -> assertThat(page).contains("certifies nothing"));
        assertThat(pages)
                .allSatisfy(page -> assertThat(page.replace(" ", "")).containsPattern("SIMULATED[^:]|SIMULATED$"));
        String text = String.join(" ", pages);
        assertThat(text).contains("<img src='a.png'/> &amp; [U+4E2D] [U+0007]", "last", "bottom", "Unicode number");
        assertThat(text.chars().filter(letter -> letter == 'W').count()).isGreaterThanOrEqualTo(300);
        assertThat(rightmost).isLessThan(RIGHT_EDGE);
    }

    @ParameterizedTest
    @CsvSource({"9.76, 12", "0, 0", "-5, 6.6", "1E+6, 1E+6", "0.000012, 0.000013", "1, 100"})
    void anAxisHoldsItsValuesOnAFewTicks(BigDecimal low, BigDecimal high) {
        Axis axis = Axis.around(List.of(high, low));

        assertThat(axis.place(low)).isStrictlyBetween(0.0, 1.0).isLessThanOrEqualTo(axis.place(high));
        assertThat(axis.place(high)).isLessThan(1.0);
        assertThat(axis.ticks()).hasSizeBetween(2, 9);
    }

    private List<String> pages() throws IOException {
        var out = new ByteArrayOutputStream();
        ReportPdf.write(sample.content(), out);
        var reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                rightmost = Math.max(rightmost, letter.getEndX());
                super.processTextPosition(letter);
            }
        };
        reader.setPageEnd("\f");
        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            return Stream.of(reader.getText(pdf).split("\f"))
                    .map(page -> page.replaceAll("[\\s\\h]+", " "))
                    .toList();
        }
    }
}
