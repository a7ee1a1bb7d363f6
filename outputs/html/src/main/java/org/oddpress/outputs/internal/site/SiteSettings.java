package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.SortedMap;

/**
 * What a site is to be like. A text that is not given is empty.
 *
 * @param isTitled whether the title is more than the name of a folder, and so can be cited
 * @param template the HTML around every page; empty for the usual one
 * @param depth how many levels of division get pages of their own; negative for as many as a
 *     document needs
 * @param byPage whether to cut at the source's page breaks instead
 * @param home the path of the document that is the front page
 * @param baseUrl the site's address on the web, which ends in a slash
 * @param downloads the endings of the files in which each document is offered
 * @param tiles the pattern for the addresses of a map's tiles
 * @param parameters those that the user has given to the ODD
 */
public record SiteSettings(
    String title,
    boolean isTitled,
    String template,
    int depth,
    boolean byPage,
    String home,
    String baseUrl,
    List<String> downloads,
    String tiles,
    SortedMap<String, String> parameters) {}
