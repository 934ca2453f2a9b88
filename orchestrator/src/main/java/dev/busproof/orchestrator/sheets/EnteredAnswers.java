package dev.busproof.orchestrator.sheets;

import dev.busproof.engine.inspect.ChecklistJudge;
import dev.busproof.engine.inspect.Choice;
import dev.busproof.engine.inspect.Item;
import dev.busproof.engine.inspect.Reply;
import dev.busproof.orchestrator.measuring.AnswerRecord;
import dev.busproof.orchestrator.measuring.ItemView;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.protocol.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Hands the answers to a checklist to the engine's judge. */
final class EnteredAnswers {
    private EnteredAnswers() {}

    static Findings judge(List<ItemView> checklist, List<ItemAnswerRequest> requests) {
        List<Item> items = checklist.stream().map(ItemView::toItem).toList();
        var records = new LinkedHashMap<String, AnswerRecord>();
        checklist.forEach(item -> records.put(item.id(), new AnswerRecord(item, null, "", List.of())));
        var seen = new HashSet<String>();
        var replies = new ArrayList<Reply>();
        var errors = new ArrayList<FieldError>();
        for (ItemAnswerRequest request : requests) {
            try {
                if (!seen.add(request.item())) {
                    throw new IllegalArgumentException("There are two answers to it.");
                }
                AnswerRecord answered = recordOf(ItemView.of(ChecklistJudge.find(items, request.item())), request);
                replyIn(answered).ifPresent(reply -> {
                    ChecklistJudge.requireFit(items, reply);
                    replies.add(reply);
                });
                records.put(request.item(), answered);
            } catch (IllegalArgumentException e) {
                errors.add(new FieldError("answers." + request.item(), request.item() + ": " + e.getMessage()));
            }
        }
        ChecklistJudge.Conclusion conclusion = ChecklistJudge.judge(items, replies);
        return new Findings(
                Verdict.valueOf(conclusion.verdict().name()),
                conclusion.reason(),
                null,
                List.copyOf(records.values()),
                errors);
    }

    private static AnswerRecord recordOf(ItemView item, ItemAnswerRequest request) {
        return new AnswerRecord(
                item,
                request.answer(),
                Objects.requireNonNullElse(request.note(), "").strip(),
                Objects.requireNonNullElse(request.files(), List.<UUID>of()).stream()
                        .distinct()
                        .toList());
    }

    private static Optional<Reply> replyIn(AnswerRecord answered) {
        return Optional.ofNullable(answered.answer())
                .map(answer -> new Reply(
                        answered.item().id(),
                        Choice.valueOf(answer.name()),
                        answered.note(),
                        !answered.files().isEmpty()));
    }
}
