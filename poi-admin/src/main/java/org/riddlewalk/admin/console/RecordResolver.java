package org.riddlewalk.admin.console;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.el.PropertyNotWritableException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets pages write {@code city.name} for a record's {@code name()}, which Jakarta EE 10's expressions cannot. */
public class RecordResolver extends ELResolver {
    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
        Optional<Method> accessor = accessor(context, base, property);
        try {
            return accessor.isPresent() ? accessor.get().invoke(base) : null;
        } catch (ReflectiveOperationException e) {
            throw new ELException(e);
        }
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, @Nullable Object base, Object property) {
        return accessor(context, base, property).map(Method::getReturnType).orElse(null);
    }

    @Override
    public void setValue(ELContext context, @Nullable Object base, Object property, Object value) {
        if (isReadOnly(context, base, property)) {
            throw new PropertyNotWritableException(property + " belongs to a record, and cannot be set");
        }
    }

    @Override
    public boolean isReadOnly(ELContext context, @Nullable Object base, Object property) {
        return accessor(context, base, property).isPresent();
    }

    @Override
    public @Nullable Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
        return base instanceof Record ? String.class : null;
    }

    private static Optional<Method> accessor(ELContext context, @Nullable Object base, Object property) {
        if (!(base instanceof Record)) {
            return Optional.empty();
        }
        Optional<Method> accessor = Arrays.stream(base.getClass().getMethods())
                .filter(method -> method.getName().equals(property) && method.getParameterCount() == 0)
                .findFirst();
        if (accessor.isPresent()) {
            context.setPropertyResolved(base, property);
        }
        return accessor;
    }
}
