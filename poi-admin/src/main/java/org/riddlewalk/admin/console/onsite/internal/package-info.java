/** Editing where the places are, on a phone whose connection comes and goes. */
package org.riddlewalk.admin.console.onsite.internal;
