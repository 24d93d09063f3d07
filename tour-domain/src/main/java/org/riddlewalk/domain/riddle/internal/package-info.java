/** Rules about riddles that the modules share. */
package org.riddlewalk.domain.riddle.internal;
