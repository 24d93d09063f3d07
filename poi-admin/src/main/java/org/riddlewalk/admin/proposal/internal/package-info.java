/** Proposes places from a city's streets file, and drafts riddles from what the map says of them. */
package org.riddlewalk.admin.proposal.internal;
