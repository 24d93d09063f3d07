/** Texts in several languages, and which of them a change to another has left behind. */
package org.riddlewalk.domain.translation.internal;
