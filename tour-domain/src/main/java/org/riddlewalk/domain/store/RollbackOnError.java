package org.riddlewalk.domain.store;

import jakarta.annotation.Priority;
import jakarta.annotation.Resource;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.io.Serializable;

/** Payara commits a transaction that an {@link Error} leaves, so running out of memory would store half a change. */
@Interceptor
@Transactional
@Priority(Interceptor.Priority.LIBRARY_BEFORE)
public class RollbackOnError implements Serializable {
    private static final long serialVersionUID = 1;

    @Resource
    transient TransactionSynchronizationRegistry transaction;

    @AroundInvoke
    public Object proceed(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (Error e) {
            transaction.setRollbackOnly();
            throw e;
        }
    }
}
