package dev.busproof.protocol;

import java.util.regex.Pattern;

/**
 * Names the reference devices that every agent can simulate for a try of a lab's sequences. A command names one as it
 * names a rig. No rig file can take such a name, since it holds a space.
 */
public final class VirtualDevices {
    private static final String PREFIX = "virtual ";
    private static final Pattern NAME = Pattern.compile(PREFIX + "[a-z0-9-]{1,50}");

    private VirtualDevices() {}

    public static String rigName(String device) {
        return PREFIX + device;
    }

    public static boolean isRigName(String name) {
        return NAME.matcher(name).matches();
    }
}
