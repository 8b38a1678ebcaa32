package io.catalyst.internal.transaction;

import io.catalyst.internal.dispatch.FlowSignal;
import io.catalyst.internal.dispatch.Transactions;
import java.lang.reflect.Method;
import java.util.List;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.support.AbstractTransactionStatus;

/** The transaction of one run of a chain. It is ended once, by the endpoint's proxy or else by the flow. */
final class OpenTransaction implements Transactions.Unit {

    private static final Log LOG = LogFactory.getLog(OpenTransaction.class);

    /** The transaction whose endpoint is about to be called on this thread. */
    private static final ThreadLocal<OpenTransaction> AWAITED = new ThreadLocal<>();

    private final Thread thread = Thread.currentThread();
    private final Method method;
    private final TransactionAttribute attribute;
    private final PlatformTransactionManager manager;
    private final boolean commitsOnDetach;
    private final TransactionStatus status;
    private final @Nullable OpenTransaction outer = AWAITED.get();

    private @Nullable TransactionStatus joined;
    private boolean reached;
    private boolean claimed;
    private boolean ended;

    OpenTransaction(
            Method method,
            TransactionAttribute attribute,
            PlatformTransactionManager manager,
            boolean commitsOnDetach) {
        this.method = method;
        this.attribute = attribute;
        this.manager = manager;
        this.commitsOnDetach = commitsOnDetach;
        this.status = manager.getTransaction(attribute);
    }

    /** Returns the transaction that this call is to end, or null unless it is the flow's call of its endpoint. */
    static @Nullable OpenTransaction claim(MethodInvocation call) {
        OpenTransaction awaited = AWAITED.get();
        Object target = call.getThis();
        if (awaited == null
                || awaited.claimed
                || target == null
                || !awaited.method.equals(
                        AopUtils.getMostSpecificMethod(call.getMethod(), AopProxyUtils.ultimateTargetClass(target)))) {
            return null;
        }
        awaited.claimed = true;
        return awaited;
    }

    @Override
    public void reachEndpoint() {
        reached = true;
        AWAITED.set(this);
    }

    /** Returns false on the thread of an {@code @Async} method, and once Spring's interceptor has joined. */
    boolean awaitsInterceptor() {
        return thread.equals(Thread.currentThread()) && joined == null && !ended;
    }

    void joinedAs(TransactionStatus interceptors) {
        joined = interceptors;
    }

    /** Proceeds with the endpoint's call, and ends the transaction as that returns or throws. */
    @Nullable
    Object endAfter(MethodInvocation call) throws Throwable {
        Object result;
        try {
            result = call.proceed();
        } catch (Throwable thrown) {
            endUnlessSuspended(List.of(thrown));
            throw thrown;
        }
        endUnlessSuspended(List.of());
        return result;
    }

    /** If the interceptor found nothing to join, a role or an aspect has set this transaction aside for now. */
    private void endUnlessSuspended(List<Throwable> causes) {
        if (joined == null || !joined.isNewTransaction()) {
            end(causes);
        }
    }

    @Override
    public void close(List<Throwable> causes) {
        if (outer != null) {
            AWAITED.set(outer);
        } else {
            AWAITED.remove();
        }
        end(causes);
    }

    private void end(List<Throwable> causes) {
        if (ended) {
            return;
        }
        ended = true;
        try {
            if (isRollbackAskedFor() || causes.stream().anyMatch(this::rollsBackOn)) {
                manager.rollback(status);
            } else {
                manager.commit(status);
            }
        } catch (RuntimeException | Error failure) {
            causes.stream()
                    .filter(cause -> !(cause instanceof FlowSignal))
                    .forEach(cause -> LOG.error(
                            "The transaction of " + attribute.getName() + " failed to end after this exception",
                            cause));
            throw failure;
        }
    }

    /** The method's own {@code setRollbackOnly} is a quiet rollback. A commit would report it as unexpected. */
    private boolean isRollbackAskedFor() {
        return joined instanceof AbstractTransactionStatus own && own.isLocalRollbackOnly();
    }

    private boolean rollsBackOn(Throwable cause) {
        if (cause instanceof FlowSignal) {
            return !commitsOnDetach && attribute.rollbackOn(cause);
        }
        // A form that was refused may be bound onto a link's entity by now, and its exception is a checked one.
        return (reached && joined == null) || attribute.rollbackOn(cause);
    }
}
