Third-party software in lib/
============================

Each library is named with the licences that it states itself.
The Eclipse jars have had their signatures removed, and are otherwise unchanged.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.name!library.artifactId} (${library.groupId}:${library.artifactId}:${library.version})
  <#list entry.getValue() as licence>
    ${licence}
  </#list>
  <#if library.url??>
    ${library.url}
  </#if>

</#list>
Inside OR-Tools' native libraries
=================================

    Abseil, SCIP, SoPlex                        Apache-2.0
    COIN-OR Cbc, Cgl, Clp, CoinUtils and Osi    EPL-2.0
    Eigen                                       MPL-2.0
    HiGHS, utf8_range                           MIT
    Protocol Buffers, RE2                       BSD-3-Clause
    Boost                                       BSL-1.0
    bzip2                                       bzip2-1.0.6
    zlib                                        Zlib

Gurobi is not included. The gurobi backend uses your own installation and licence.
