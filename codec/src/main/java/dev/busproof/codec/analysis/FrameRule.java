package dev.busproof.codec.analysis;

import dev.busproof.codec.Defect;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.TraceTelegram;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Bad lengths, check octets and values: the decoder's defects. One wrong length gives several, and is one finding. */
final class FrameRule implements Rule {
    private static final int MAX_MESSAGE = 200;
    private static final int RF_MEDIUM = 0x02;

    private final Findings findings;

    FrameRule(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void see(Observed telegram) {
        if (!telegram.isMalformed() || isOfAnotherMedium(telegram)) {
            return;
        }
        List<Defect> defects = telegram.decoded().defects();
        Set<Finding.Kind> reported = EnumSet.noneOf(Finding.Kind.class);
        for (int i = 0; i < defects.size(); i++) {
            int index = i;
            Finding.Kind kind = kindOf(defects.get(i));
            if (!telegram.isExplained(kind) && reported.add(kind)) {
                findings.add(kind, telegram.mark(), () -> textOf(telegram.telegram(), index));
            }
        }
    }

    /** The decoder knows the raw frames of TP1 only, and on RF the length in L_Data is void. */
    private static boolean isOfAnotherMedium(Observed telegram) {
        Octets message = telegram.linkMessage();
        if (message.length() < 3) {
            return false;
        }
        boolean raw = message.u8(0) == MessageCode.L_BUSMON_IND.code() || message.u8(0) == MessageCode.L_RAW_IND.code();
        return (raw && telegram.telegram().seen().tap().otherMedium())
                || (message.u8(1) >= 10 && message.u8(2) == RF_MEDIUM);
    }

    private static Finding.Kind kindOf(Defect defect) {
        return switch (defect.kind()) {
            case TRUNCATED, TRAILING_OCTETS, WRONG_LENGTH -> Finding.Kind.BAD_LENGTH;
            case WRONG_CHECK_OCTET -> Finding.Kind.BAD_CHECK_OCTET;
            case ILLEGAL_VALUE -> Finding.Kind.ILLEGAL_VALUE;
        };
    }

    /** Only the field tree knows a defect's field. */
    private static Findings.Text textOf(TraceTelegram telegram, int index) {
        Defect defect = telegram.layer().dissect(telegram.octets()).defects().get(index);
        return new Findings.Text(
                Intake.shown(defect.message(), MAX_MESSAGE),
                null,
                null,
                defect.field().isEmpty() ? null : defect.field());
    }
}
