package dev.busproof.virtual.rf;

/** The models in which a fault makes sense. */
public enum Scope {
    END_DEVICES,
    /** The end devices with a receiver. */
    BIDIRECTIONAL,
    /** All with a receiver, the retransmitter too. */
    RECEIVERS,
    /** The end devices that are built for Ready alone. */
    READY_SENDERS,
    /** The end devices with a receiver that must take the preamble of RF 1.1. */
    SHORT_PREAMBLE,
    READY_OR_MULTI_RECEIVERS,
    SAMPLE_APPLICATION,
    TRANSMIT_ONLY,
    BIBAT,
    MULTI,
    MULTI_ACTUATOR,
    MULTI_SENSOR,
    /** The devices with an actuator channel. */
    ACTUATORS,
    RETRANSMITTER;

    boolean includes(RfModel model) {
        return switch (this) {
            case END_DEVICES -> model != RfModel.RETRANSMITTER;
            case BIDIRECTIONAL -> END_DEVICES.includes(model) && RECEIVERS.includes(model);
            case RECEIVERS -> model != RfModel.TRANSMIT_ONLY;
            case READY_SENDERS -> model == RfModel.READY || model == RfModel.TRANSMIT_ONLY;
            case SHORT_PREAMBLE -> ACTUATORS.includes(model) || model == RfModel.BIBAT;
            case READY_OR_MULTI_RECEIVERS -> model == RfModel.READY || model.isMultiEndDevice();
            case SAMPLE_APPLICATION -> model == RfModel.READY;
            case TRANSMIT_ONLY -> model == RfModel.TRANSMIT_ONLY;
            case BIBAT -> model == RfModel.BIBAT;
            case MULTI -> model.isMultiEndDevice();
            case MULTI_ACTUATOR -> model == RfModel.MULTI_ACTUATOR;
            case MULTI_SENSOR -> model == RfModel.MULTI_SENSOR;
            case ACTUATORS -> model == RfModel.READY || model == RfModel.MULTI_ACTUATOR;
            case RETRANSMITTER -> model == RfModel.RETRANSMITTER;
        };
    }
}
