package dev.busproof.agent.driver.radio;

import java.util.List;

/** Says why rtl_433 has ended, and what helps. */
final class Rtl433Trouble {
    private Rtl433Trouble() {}

    /** @param lastWords the end of what it wrote to standard error */
    static String of(List<String> lastWords) {
        String all = String.join("\n", lastWords);
        if (all.contains("usb_open error -3")) {
            return "may not be used by the user " + System.getProperty("user.name")
                    + ". Install the udev rules of librtlsdr (Debian: librtlsdr0), add the user to the group plugdev,"
                    + " and plug the receiver in again";
        }
        if (all.contains("usb_claim_interface error")) {
            return "is in use. Stop the other program, or blacklist the kernel module dvb_usb_rtl28xxu";
        }
        if (all.contains("No supported devices found") || all.contains("Could not find device")) {
            return "is not plugged in. 'busproof discover' lists those that are";
        }
        return "is gone, since rtl_433 has ended. Check its cable"
                + (lastWords.isEmpty()
                        ? ""
                        : ". The program's last line: '" + lastWords.get(lastWords.size() - 1) + "'");
    }
}
