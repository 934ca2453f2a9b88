package dev.busproof.codec.emi;

/** What follows the code of a service. Services of several layers share a layout. */
enum EmiLayout {
    MONITOR,
    PLAIN,
    LINK,
    POLL,
    CONNECTION,
    TO_DEVICE,
    TO_GROUP,
    TO_ALL,
    ON_CONNECTION,
    BY_CONNECTION_NUMBER,
    BY_ACCESS_POINT,
    INTERFACE_OBJECT,
    GROUP_OBJECT,
    EVENT,
    USER_DATA,
    TIMER,
    MEMORY,
    IDENTITY,
    SWITCH,
    NONE
}
