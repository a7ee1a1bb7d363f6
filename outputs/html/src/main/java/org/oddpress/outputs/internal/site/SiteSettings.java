package org.oddpress.outputs.internal.site;

/**
 * What a site is to be like.
 *
 * @param template the HTML around every page; empty for the usual one
 * @param depth how many levels of division get pages of their own; negative for as many as a
 *     document needs
 * @param byPage whether to cut at the source's page breaks instead
 */
public record SiteSettings(String title, String template, int depth, boolean byPage) {}
