package dev.busproof.orchestrator.reports.content;

import dev.busproof.orchestrator.campaigns.snapshot.Conclusion;
import dev.busproof.orchestrator.campaigns.snapshot.Participant;
import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Standing;

/** A campaign's outcomes in the words of a report. */
public final class Outcomes {
    private Outcomes() {}

    public static String of(Conclusion conclusion) {
        return switch (conclusion) {
            case CONFORMS -> "Conforms";
            case CONFORMS_WITH_WAIVERS -> "Conforms, with waivers";
            case DOES_NOT_CONFORM -> "Does not conform";
            case UNDECIDED -> "Undecided";
        };
    }

    public static String of(Standing standing) {
        return switch (standing) {
            case PASSED -> "Pass";
            case FAILED -> "Fail";
            case CONTESTED -> "Contested";
            case OPEN -> "Not tested";
            case WAIVED -> "Waived";
            case NOT_APPLICABLE -> "Not applicable";
        };
    }

    public static String of(Ruling ruling) {
        return switch (ruling) {
            case WAIVE -> "Waived";
            case PASS -> "Ruled a pass";
            case FAIL -> "Ruled a fail";
            case RETRACT -> "Decision taken back";
        };
    }

    public static String name(Participant person) {
        return person.fullName().isBlank() || person.fullName().equals(person.user())
                ? person.user()
                : person.fullName() + " (" + person.user() + ")";
    }
}
