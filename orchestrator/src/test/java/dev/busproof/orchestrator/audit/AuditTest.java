package dev.busproof.orchestrator.audit;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.labs.LabChangeRequest;
import dev.busproof.orchestrator.support.Person;
import dev.busproof.orchestrator.support.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AuditTest {
    private static final String LAB = "audited";

    @Test
    void theLogSaysWhoDidWhatAndWithWhichToken() {
        Person manager = Person.of(Role.MANAGER, LAB);
        manager.newToken().put("/labs/" + LAB, new LabChangeRequest("100% <new>", "Europe/Brussels"));
        problem(manager.client().put("/labs/" + LAB, new LabChangeRequest("Refused", "Nowhere")), 400);
        problem(manager.signIn("not the password"), 401);

        List<AuditEntryView> entries =
                manager.client().get("/audit?limit=6", AuditPage.class).items();

        assertThat(entries)
                .extracting(AuditEntryView::actor, AuditEntryView::token, AuditEntryView::action)
                .containsExactly(
                        tuple(manager.user(), null, "session.refuse"),
                        tuple(manager.user(), "script", "lab.change"),
                        tuple(manager.user(), null, "token.create"),
                        tuple(manager.user(), null, "session.open"),
                        tuple(manager.user(), null, "invitation.accept"),
                        tuple("admin", "Installation", "person.invite"));
        assertThat(entries.toString()).doesNotContain("not the password", Person.PASSWORD, "bp_");
        assertThat(found("action=session")).containsExactly("session.refuse", "session.open");
        assertThat(found("action=session.open")).containsExactly("session.open");
        assertThat(found("q=%25")).containsExactly("lab.change");
        assertThat(found("q=BRUSSELS+manager")).containsExactly("lab.change");
        assertThat(found("offset=1&limit=1")).containsExactly("lab.change");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update audit_entry set actor = 'somebody else'",
                "delete from audit_entry",
                "truncate audit_entry"
            })
    void postgresRefusesToChangeIt(String statement) {
        assertThatThrownBy(() -> Sql.run(statement)).hasMessageContaining("audit_entry is append-only");
    }

    private static List<String> found(String query) {
        return ADMIN.get("/audit?lab=" + LAB + "&" + query, AuditPage.class).items().stream()
                .map(AuditEntryView::action)
                .toList();
    }
}
