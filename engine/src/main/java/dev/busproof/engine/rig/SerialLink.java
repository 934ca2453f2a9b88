package dev.busproof.engine.rig;

/** The tester as the PC of a serial data interface under test. Opening raises DTR. It gives one FT1.2 frame at a time. */
public interface SerialLink extends HostLink {
    int baud();
}
