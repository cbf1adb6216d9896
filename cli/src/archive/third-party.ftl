The jars in lib/ that are not Moveright's own

Each is unchanged, and is under the licence that its makers declare for it, which is given below.
Moveright's licence does not cover them. Some hold further notices inside. Their sources are with
their projects, and are published beside each jar under the same Maven coordinates.

The jar z3-turnkey also holds Z3, which is Microsoft's, under the MIT licence.
<#list dependencyMap as entry>
<#assign jar = entry.getKey()>

${jar.artifactId}-${jar.version}.jar
  Maven:    ${jar.groupId}:${jar.artifactId}:${jar.version}
  Licence:  ${entry.getValue()?join("; ")}
<#if jar.url??>
  Project:  ${jar.url}
</#if>
</#list>
