package dev.busproof.codec.emi;

/** A message whose service is known, which under EMI1 its code alone does not tell. */
public sealed interface ServiceMessage extends EmiMessage
        permits EmiData,
                EmiLayerData,
                EmiConnection,
                EmiPoll,
                EmiPlainData,
                EmiMonitorIndication,
                EmiGroupObject,
                EmiUserMessage,
                EmiMemory,
                EmiIdentity,
                EmiSwitch {
    EmiService service();

    @Override
    default int code() {
        return service().codeIn(type());
    }

    @Override
    default boolean is(EmiService service) {
        return service() == service;
    }

    @Override
    default String name() {
        return service().toString();
    }
}
