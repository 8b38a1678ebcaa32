package io.catalyst.internal.dispatch;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens the transaction of an endpoint ahead of its guards. It names no type of spring-tx, which is optional. */
public interface Transactions {

    /** Prepares the proxies of the controllers, once they exist and have been prepared for {@code detach}. */
    void adviseProxies(ActionRegistry registry);

    /** Returns null if the endpoint has no transaction to open early. */
    @Nullable
    Unit open(BoundAction endpoint, Supplier<Object> controller);

    /** An open transaction. */
    interface Unit {

        /** Hears that the guards have passed. From now on the endpoint's method ends the transaction as it returns. */
        void reachEndpoint();

        /**
         * Ends the transaction unless the method has. Takes all that stopped the flow, which for a refusal is nothing.
         */
        void close(List<Throwable> causes);
    }
}
