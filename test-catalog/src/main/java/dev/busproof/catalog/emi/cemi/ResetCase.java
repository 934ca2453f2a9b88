package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import java.util.Optional;

/** M_Reset. */
final class ResetCase {
    private static final Erratum REACTION = new Erratum(
            "emi-cemi-reset",
            "The reaction to a reset is left to the product's documentation. Step 1 speaks of a reaction to M_Reset.ind.",
            "M_Reset.req is meant. The device must answer again, send M_Reset.ind if that is declared, and be in the declared mode. Where nothing shows that a reset took place, the case is inconclusive.");

    private ResetCase() {}

    static TestCase testCase() {
        return EmiSection.CEMI_MANAGEMENT
                .clause("10.6.4", "Behaviour after a reset request and after power-up", EmiType.CEMI)
                .purpose("After M_Reset.req and after power-up, the device starts as its manufacturer declares.")
                .dependsOn(CemiDeclaration.RESET_INDICATED)
                .dependsOn(CemiDeclaration.POWER_UP_INDICATED)
                .needs(Equipment.SEPARATE_BUS)
                .parameters(Timing.RESTART_PAUSE)
                .assisted()
                .errata(REACTION)
                .steps(EmiBench.inEachRound(bench -> {
                    if (startMode(bench).isPresent()) {
                        bench.prepare("Read PID_COMM_MODE");
                        new Properties(bench).keep(Property.COMM_MODE, 1);
                    }
                    reset(bench);
                    cyclePower(bench);
                }));
    }

    private static void reset(EmiBench bench) {
        boolean indicated = bench.declared(CemiDeclaration.RESET_INDICATED);
        leaveStartMode(bench);

        bench.step("Step 1. Send M_Reset.req");
        bench.skipHeard();
        Optional<Check> onLink = bench.host().carrier().sendReset();
        if (indicated) {
            expectIndication(bench);
        } else if (onLink.isEmpty()) {
            bench.host().carrier().release();
            bench.pause(bench.parameter(Timing.RESTART_PAUSE));
        }
        expectStart(bench);
        if (!indicated && startMode(bench).isEmpty()) {
            CemiDeclaration.require(
                    bench, CemiDeclaration.START_MODE, "a mode, if M_Reset.ind is not sent", onLink.isPresent());
            bench.presuppose(onLink.orElseThrow(), "Nothing shows that the device has been reset.");
        }
    }

    private static void cyclePower(EmiBench bench) {
        boolean indicated = bench.declared(CemiDeclaration.POWER_UP_INDICATED);
        leaveStartMode(bench);

        bench.step("Step 2. Cut the power, and give it back");
        if (!indicated) {
            bench.host().carrier().release();
        }
        bench.instruct(
                Handling.POWER_OFF_DEVICE,
                "Disconnect the device from what powers it. Leave the line and the tester's interface as they are.");
        Undo poweringOn = bench.restoreAfterwards("Give the power back", () -> {
            powerOn(bench);
            bench.awaitRestart();
        });
        bench.skipHeard();
        powerOn(bench);
        poweringOn.dismiss();
        if (indicated) {
            expectIndication(bench);
        }
        expectStart(bench);
    }

    private static void powerOn(EmiBench bench) {
        bench.instruct(Handling.POWER_ON_DEVICE, "Connect the device to its power again.");
    }

    private static void leaveStartMode(EmiBench bench) {
        startMode(bench).ifPresent(start -> {
            bench.prepare("Choose another mode than the one in which the device starts");
            CommMode other = start == CommMode.LINK_LAYER ? otherThanLinkLayer(bench) : CommMode.LINK_LAYER;
            new Properties(bench).writeAndReadBack(Property.COMM_MODE, 1, 1, other.value());
        });
    }

    private static CommMode otherThanLinkLayer(EmiBench bench) {
        return bench.declared(CemiDeclaration.MONITOR) ? CommMode.MONITOR : CommMode.NO_LAYER;
    }

    private static void expectIndication(EmiBench bench) {
        Expected indication = Expected.frame(OtherMessage.RESET_INDICATION);
        HostMessage message = bench.host()
                .await(
                        indication.subject(),
                        it -> it.code() == MessageCode.M_RESET_IND.code(),
                        bench.parameter(Timing.RESTART_TIMEOUT));
        bench.host().check(indication, message);
    }

    private static void expectStart(EmiBench bench) {
        bench.awaitRestart();
        startMode(bench).ifPresent(mode -> new Properties(bench).expect(Property.COMM_MODE, 1, 1, mode.value()));
    }

    private static Optional<CommMode> startMode(EmiBench bench) {
        return switch (bench.declared(CemiDeclaration.START_MODE)) {
            case UNSTATED -> Optional.empty();
            case LINK_LAYER -> Optional.of(CommMode.LINK_LAYER);
            case NO_LAYER -> Optional.of(CommMode.NO_LAYER);
        };
    }
}
