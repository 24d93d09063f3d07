/** Tells which encoding a text file was saved in. For our own modules only. */
package org.riddlewalk.domain.text.internal;
