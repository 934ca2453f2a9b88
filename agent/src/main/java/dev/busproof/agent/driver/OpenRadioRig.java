package dev.busproof.agent.driver;

import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.engine.rig.RadioLink;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An RF rig in use. Its equipment stays open from case to case, and is opened anew for the first after a failure. */
final class OpenRadioRig extends OpenLineRig {
    private final RadioWiring wiring;
    private @Nullable OpenRadio radio;

    OpenRadioRig(RadioWiring wiring, InstrumentSet instruments) {
        super(Map.of(), HostWiring.NONE, instruments);
        this.wiring = wiring;
    }

    @Override
    public RadioLink openRadioLink() {
        if (radio != null && !radio.works()) {
            closeRadio();
        }
        if (radio == null) {
            radio = new OpenRadio(wiring, inbox);
        }
        return radio.lend();
    }

    @Override
    public void close() {
        closeRadio();
        super.close();
    }

    private void closeRadio() {
        if (radio != null) {
            radio.close();
            radio = null;
        }
    }
}
