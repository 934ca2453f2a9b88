package dev.busproof.agent.driver.bus;

import dev.busproof.codec.Octets;
import java.io.IOException;

/** A serial line or a HID device, with nothing of KNX about it. One thread reads while another writes. */
public interface RawPort extends AutoCloseable {
    /** Returns as soon as something has come, and with nothing after about 100 ms. On USB it is one whole report. */
    Octets read() throws IOException;

    void write(Octets octets) throws IOException;

    @Override
    void close();
}
