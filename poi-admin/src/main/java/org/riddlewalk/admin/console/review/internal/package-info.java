/** The pages on which an editor ticks proposed places, and reviews drafted riddles. */
package org.riddlewalk.admin.console.review.internal;
