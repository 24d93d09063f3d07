package org.riddlewalk.admin.exchange.plan.internal;

import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.exchange.plan.ImportPlan;

/**
 * An import that has been carried out.
 *
 * @param id its revision in the history; null if it changed no POI
 */
public record Imported(ImportPlan plan, @Nullable Long id) {}
