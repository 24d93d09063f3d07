/** Counts what walkers tell of riddles, and keeps nothing about the walkers. For our own modules only. */
package org.riddlewalk.domain.feedback.internal;
