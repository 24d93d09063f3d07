/** What the readers and the guesses share: words, shapes, coordinate systems and where time zones lie. */
package org.riddlewalk.admin.exchange.internal;
