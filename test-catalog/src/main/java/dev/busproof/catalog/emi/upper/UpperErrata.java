package dev.busproof.catalog.emi.upper;

import dev.busproof.engine.cases.Erratum;

/** Where chapters 6 to 9 are lost, wrong or silent. */
final class UpperErrata {
    static final Erratum MANAGEMENT_LAYER = new Erratum(
            "emi-management-layer",
            "The text does not say how the management or the application layer becomes the working layer.",
            "The host takes the place of the user: by the targets 12 34 56 78 8A in EMI2, and by the system state 1E in EMI1.");

    static final Erratum CLOSE_NEEDS_CONNECTION = new Erratum(
            "emi-6.2-connection",
            "6.2 closes a connection that nothing has opened, and prints 44, the code of T_Disconnect.ind in EMI1.",
            "10.15.254 connects first. The code is that of M_Disconnect.ind, and its five unused octets are not judged.");

    static final Erratum USER_MEMORY_REBUILT = new Erratum(
            "emi-6.3-rebuilt",
            "All frames and messages of 6.3 are lost but for a part of the first APDU. Step 4 writes, and names a response as its result.",
            "Rebuilt with the layouts of 5.3: a read and a response of 1 octet, and two writes of 11 octets, all at address 0123. Step 4 expects the write. In indications and confirmations the APDU is judged, and in the latter the error bit.");

    static final Erratum ACCESS_POINT_REBUILT = new Erratum(
            "emi-access-point-rebuilt",
            "A_Data_Group.ind is printed one octet short in 6.4 and 9.4, and neither says what the group object table holds.",
            "Rebuilt with the layout of the confirmation in 6.4, which has the access point as its sixth octet. The table is emptied, so that no object takes the frame.");

    static final Erratum INDIVIDUAL_REBUILT = new Erratum(
            "emi-6.5-rebuilt",
            "6.5 announces 6 octets of TPDU and prints 5 or 7. Nothing in its set-up acknowledges the request, and step 2 sends the frame that 6.7 gives to another service.",
            "The TPDU is 03 D5 and four zeros, and the tester acknowledges 0.0.1. The application program is stopped, so that no callback takes the frame.");

    static final Erratum INDICATED_CONTROL = new Erratum(
            "emi-indicated-control",
            "6.5 and 6.7 print the control field of messages from the device as 0C, where other clauses have BC.",
            "The priority is judged, and in a confirmation the error bit. The upper four bits are not.");

    static final Erratum OBJECT_READ = new Erratum(
            "emi-6.7-read",
            "Steps 3 and 4 of 6.7 name A_PropertyValue_Read and print the code of the response. Step 4 says connectionless of a numbered frame. There is no set-up.",
            "Both steps send the read, 03 D5, for the object that the declaration names; step 4 does so on the connection. The device is set up as in 6.5, with its application program running.");

    static final Erratum SYSTEM_BROADCAST_SOURCE = new Erratum(
            "emi-7.1-source",
            "The frame that the device receives in step 3 of 7.1 has the device's own address as its source.",
            "It comes from 7.15.254, as in step 4.");

    static final Erratum SYSTEM_BROADCAST_NAMES = new Erratum(
            "emi-7.2-names",
            "7.2 names A_IndividualAddress_Read in step 1 beside the octets 03 E1. Step 3 expects N_Data_Broadcast.ind with 01 00 for a frame with 03 E1.",
            "Every step carries A_DomainAddress_Read, 03 E1, and step 3 expects N_Data_SystemBroadcast.ind.");

    static final Erratum SYSTEM_BROADCAST_MEDIUM = new Erratum(
            "emi-system-broadcast-medium",
            "Chapter 7 needs a medium with domain addresses, but prints TP1 frames, and does not say how often they are repeated.",
            "The monitor gives each frame in the layout of TP1, with the domain as additional information. The tester acknowledges none, and one repeat is enough.");

    static final Erratum TRANSPORT_FORMATS = new Erratum(
            "emi-7.3-formats",
            "No source at hand says whether EMI2 has T_Data_SystemBroadcast.",
            "The case runs in EMI2 if the declaration gives codes for it. Otherwise it runs in EMI1 alone, and is inconclusive for a device without EMI1.");

    static final Erratum PROGRAM_STOP = new Erratum(
            "emi-program-stop",
            "Chapter 8 stops the application program by setting bits 2 and 4 of cell 010D, and chapter 9 by clearing the whole cell.",
            "Chapter 8 writes 14, which sets those two bits and clears the others. Chapter 9 writes 00.");

    static final Erratum OBJECT_CELLS = new Erratum(
            "emi-object-cells",
            "Chapter 8 does not say where the table and its objects lie, nor how their flags and values are set and inspected.",
            "The table has the layout of a BCU 1, and the cells are reached by PC_Set_Value and PC_Get_Value. To fit into 18 octets of RAM, the objects 2 and 3 begin at the same cell.");

    static final Erratum LONG_WRITE_REBUILT = new Erratum(
            "emi-8.2-rebuilt",
            "The request of step 4 in 8.2 is lost.",
            "Rebuilt from steps 1 to 3: object 3, a mask that selects the value alone, all four flags set, and the 14 octets of the result.");

    static final Erratum FLAGS_READ_NAME = new Erratum(
            "emi-8.3-name", "The steps of 8.3 call the service A_FlagsRead.", "It is U_FlagsRead, as in the heading.");

    static final Erratum EVENT_TABLES = new Erratum(
            "emi-8.4-tables",
            "8.4 gives the length 0 to a table of 4 objects, and 7 to one of 6 associations. It does not print the group frames.",
            "The lengths are 4 and 6. Each frame is an A_GroupValue_Write that fits the objects of its group, and raises one event.");

    static final Erratum USER_DATA_METHOD = new Erratum(
            "emi-8.5-method",
            "8.5 has no steps, and leaves the messages to the author of the application program.",
            "The method is Busproof's own. The declaration names a message, and the answer that the program makes of it, which shows both directions.");

    static final Erratum IDENTITY_SOURCE = new Erratum(
            "emi-9.3-reference",
            "9.3 prints no values, and does not say what they are compared with.",
            "The address must be the source of a frame that the device sends, and the serial number the declared one. Octets that follow are not judged.");

    static final Erratum SWITCH_TARGETS = new Erratum(
            "emi-9.4-targets",
            "Steps 3 and 4 of 9.4 keep the host as the target for the network layer, so frames would still leave at the link layer.",
            "That target is 2: the requests carry 12 34 48 88 0A and 12 34 56 78 8A.");

    static final Erratum SWITCH_REBUILT = new Erratum(
            "emi-9.4-rebuilt",
            "9.4 has no set-up, step 2 prints no frame, and the indications of step 3 are garbled.",
            "The device gets the address 1.0.0 and the groups FFFE and FFFF, so the latter has the connection number 2; it belongs to access point 0. Step 2 sends the frame of step 1. The indications have the layouts of 5.1 and 5.4.");

    private UpperErrata() {}
}
