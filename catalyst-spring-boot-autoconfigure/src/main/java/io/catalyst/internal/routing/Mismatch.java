package io.catalyst.internal.routing;

/** Why a route did not take a request, in the order in which the reasons are tested. */
public enum Mismatch {
    COUNT("the number of segments is wrong"),
    SEGMENT("a segment does not fit its parameter"),
    SCHEME("the scheme is wrong"),
    QUERY("the query does not satisfy @Query"),
    METHOD("the method is wrong"),
    CONTENT_TYPE("the content type is wrong"),
    ACCEPT("the client accepts nothing that it produces"),
    ROLE("a role declined");

    private final String reason;

    Mismatch(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
