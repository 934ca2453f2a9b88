package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiIdentity;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiMessage;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.result.Check;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Selects an EMI type and its link layer in the interface under test (KNX 3/6/3), and puts both back afterwards. */
final class LinkLayerSetup {
    private static final Property COMM_MODE = new Property(8, 52);
    private static final Octets LINK_LAYER = Octets.of(0x00);
    private static final int ATTEMPTS = 3;
    private static final Octets ALL_GROUPS = Octets.of(0);

    private final UsbBench bench;
    private boolean typeRemembered;
    private @Nullable Undo leaving;
    private Runnable leave = () -> {};

    LinkLayerSetup(UsbBench bench) {
        this.bench = bench;
    }

    void rememberType() {
        if (!typeRemembered && bench.declaredTypes().size() > 1) {
            typeRemembered = true;
            // An interface cannot be set back to having no type.
            bench.get(Feature.ACTIVE_EMI_TYPE)
                    .filter(former ->
                            bench.declaredTypes().stream().anyMatch(type -> former.equals(Octets.of(type.number()))))
                    .ifPresent(former -> bench.restoreAfterwards("Put the active EMI type back", () -> select(former)));
        }
    }

    void activate(EmiType type) {
        if (leaving != null) {
            leave.run();
            leaving.dismiss();
            leaving = null;
        }
        rememberType();
        if (typeRemembered) {
            select(Octets.of(type.number()));
        }
    }

    private void select(Octets type) {
        bench.send(UsbTransfer.feature(FeatureService.SET, Feature.ACTIVE_EMI_TYPE, type));
        require("Active EMI type", type, bench.get(Feature.ACTIVE_EMI_TYPE));
    }

    /** Gives the interface's individual address. */
    IndividualAddress enter(EmiType type) {
        Optional<Octets> address = type == EmiType.CEMI ? enterCemi() : enterCouplingUnit(type);
        bench.check(new Check(
                "Individual address of the interface",
                "it",
                address.isPresent() ? "it" : "no answer",
                address.isPresent(),
                bench.lastSentNumber(),
                null));
        return new IndividualAddress(address.orElseThrow().u16(0));
    }

    /** An interface that has nothing but a link layer need not have the property. */
    private Optional<Octets> enterCemi() {
        property(PropertyMessage.read(COMM_MODE, 1))
                .filter(mode -> !mode.equals(LINK_LAYER))
                .ifPresent(former -> {
                    owe(() -> setMode(former));
                    setMode(LINK_LAYER);
                });
        return property(PropertyMessage.read(Property.SUBNET_ADDR, 1))
                .flatMap(subnet ->
                        property(PropertyMessage.read(Property.DEVICE_ADDR, 1)).map(subnet::plus))
                .filter(address -> address.length() == 2);
    }

    private void setMode(Octets mode) {
        var unused = property(PropertyMessage.write(COMM_MODE, mode));
        require("PID_COMM_MODE", mode, property(PropertyMessage.read(COMM_MODE, 1)));
    }

    /** The unit passes on only the groups in its table, or all while the table's length is 0. */
    private Optional<Octets> enterCouplingUnit(EmiType type) {
        Optional<Octets> address = Optional.empty();
        // It may still be starting, after the reset with which the case before ended.
        for (int attempt = 0; attempt < ATTEMPTS && address.isEmpty(); attempt++) {
            address = memory(type, EmiMemory.INDIVIDUAL_ADDRESS, 2);
        }
        Optional<Octets> found = address.flatMap(any -> memory(type, EmiMemory.ADDRESS_TABLE_LENGTH, 1));
        if (address.isPresent()) {
            bench.check(new Check(
                    "Length of the address table",
                    "it",
                    found.isPresent() ? "it" : "no answer",
                    found.isPresent(),
                    bench.lastSentNumber(),
                    null));
        }
        Optional<Octets> tableLength = found.filter(length -> !length.equals(ALL_GROUPS));
        owe(() -> {
            tableLength.ifPresent(former -> store(type, EmiMemory.ADDRESS_TABLE_LENGTH, former));
            tell(
                    type == EmiType.EMI1
                            ? EmiMemory.set(type, EmiMemory.SYSTEM_STATE, Octets.of(EmiMemory.STATE_RESET))
                            : EmiSwitch.NORMAL);
        });
        if (type == EmiType.EMI1) {
            store(type, EmiMemory.SYSTEM_STATE, Octets.of(EmiMemory.STATE_LINK_LAYER));
        } else {
            tell(EmiSwitch.LINK_LAYER);
        }
        tableLength.ifPresent(former -> store(type, EmiMemory.ADDRESS_TABLE_LENGTH, ALL_GROUPS));
        return address.or(() -> type == EmiType.EMI2 ? identify() : Optional.empty());
    }

    /** Some modules with EMI2 have neither that memory nor a table. */
    private Optional<Octets> identify() {
        return ask(
                EmiType.EMI2,
                EmiIdentity.REQUEST.encode(),
                answer -> Emi.EMI2_DECODER.decode(answer).frame().orElse(null) instanceof EmiIdentity identity
                        ? Optional.of(identity.address().octets())
                        : Optional.empty());
    }

    private void owe(Runnable action) {
        leave = action;
        leaving = bench.restoreAfterwards("Take the interface out of its link layer", action);
    }

    private void store(EmiType type, int address, Octets value) {
        tell(EmiMemory.set(type, address, value));
        require("Memory at " + Hex.u16(address), value, memory(type, address, value.length()));
    }

    Optional<Octets> memory(EmiType type, int address, int length) {
        return ask(
                type,
                EmiMemory.get(type, address, length).encode(),
                answer -> Emi.decoder(type).decode(answer).frame().orElse(null) instanceof EmiMemory memory
                                && memory.is(EmiService.GET_VALUE_CON)
                                && memory.address() == address
                                && memory.length() == length
                        ? Optional.of(memory.data())
                        : Optional.empty());
    }

    /** Empty for a refusal too. */
    private Optional<Octets> property(PropertyMessage request) {
        return ask(
                        EmiType.CEMI,
                        request.encode(),
                        answer -> Cemi.DECODER
                                .decode(answer)
                                .frame()
                                .filter(PropertyMessage.class::isInstance)
                                .map(PropertyMessage.class::cast)
                                .filter(message -> message.property().equals(request.property())
                                        && message.code()
                                                .equals(request.confirmed(Octets.EMPTY)
                                                        .code())))
                .filter(answer -> !answer.isRefusal())
                .map(PropertyMessage::data);
    }

    private <T> Optional<T> ask(EmiType type, Octets request, Function<Octets, Optional<T>> reading) {
        Function<Received<HidReport>, Optional<T>> answerIn = report -> Reports.transferIn(report)
                .filter(transfer -> transfer.emiType().isPresent())
                .map(UsbTransfer::body)
                .flatMap(reading);
        bench.send(UsbTransfer.tunnel(type, request));
        return bench.usb()
                .next(report -> answerIn.apply(report).isPresent(), bench.frameTimeout())
                .flatMap(answerIn);
    }

    private void tell(EmiMessage message) {
        bench.send(UsbTransfer.tunnel(message.type(), message.encode()));
    }

    private void require(String subject, Octets wanted, Optional<Octets> found) {
        bench.check(new Check(
                subject,
                wanted.toString(),
                found.map(Octets::toString).orElse("no answer"),
                found.equals(Optional.of(wanted)),
                bench.lastSentNumber(),
                null));
    }
}
