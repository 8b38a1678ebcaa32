package io.catalyst.port.compare;

/** Takes what a file holds, one entry at a time. A place is a line or an entry, with its number. */
interface Requests {
    void take(String place, Request request);

    void unreadable(String place, String text);
}
