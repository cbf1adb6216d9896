<#import "parts.ftlh" as parts>
<#import "exhibits.ftlh" as exhibits>

<#macro results entries>
<ul class="results">
  <#list entries as entry>
  <li>
    <@parts.badge entry.status.label()/>
    <span><a href="checks/${pages[entry.id]}">${entry.id}</a> ${entry.summary} <small>(${entry.engine})</small></span>
  </li>
  </#list>
</ul>
</#macro>

<#macro link link says lack>
<li class="link<#if link.word == "missing"> missing</#if>">
  <b>${link.engine}</b> <@parts.badge link.word/>
  <p>${(link.word == "missing")?then(lack, says)}</p>
  <#if link.word != "missing" && link.word != "not run">
  <small>${link.checks?size} check<#if link.checks?size != 1>s</#if>, ${link.caught} seeded bug<#if link.caught != 1>s</#if> caught<#if link.unrun gt 0>, ${link.unrun} not run</#if></small>
  </#if>
</li>
</#macro>

<#macro evidence chain>
<section class="chain">
  <h3>${chain.tree} <small>follows ${chain.protocol}</small></h3>
  <ol class="links">
    <@link chain.links[0] "Does the Java follow the step spec, on seeded runs?" "No machine ties the Java to the step spec."/>
    <@link chain.links[1] "Up to a bound, is the step spec linearizable, and does it refine any spec that is proved in its place?" "There is no step spec."/>
    <@link chain.links[2] "Does each proved spec keep its invariant at any size? The manual says what each leaves out." "Nothing is proved for any size."/>
  </ol>
  <p class="on-the-java">On the Java itself:
    <#list chain.onTheJava as other><span><b>${other.engine}</b> <@parts.badge other.word/></span> </#list>
  </p>
  <#if chain.inRun()>
  <details><summary>Its checks, with their bounds</summary><#list chain.links + chain.onTheJava as each><@results each.checks/></#list></details>
  </#if>
</section>
</#macro>

<#macro claim claim word>
<article class="claim" id="${claim.id}">
  <div><@parts.badge word/></div>
  <div>
    <h4>${claim.source} <small><a href="#${claim.id}">${claim.id}</a></small></h4>
    <p>${claim.statement}</p>
    <#nested>
  </div>
</article>
</#macro>

<@parts.frame run.title "">
<header>
  <h1>${run.title}</h1>
  <p class="result">${run.conclusion}</p>
  <#if papers??>
  <ul class="tally">
    <#list ["holds", "caught", "refutes", "VIOLATED", "SURVIVED", "INCONCLUSIVE", "SKIPPED"] as word>
      <#assign count = run.entries?filter(entry -> entry.status.label() == word)?size>
    <li<#if count == 0> class="zero"</#if>><b>${count}</b> <@parts.badge word/></li>
    </#list>
  </ul>
  </#if>
  <#list run.notes as note><p class="note">${note}</p></#list>
</header>

<#if !papers??>
  <@results run.entries/>
  <#if page??><@exhibits.show page/></#if>
<#else>
  <#assign doubtful = run.entries?filter(entry -> !entry.status.asExpected())>
  <#if doubtful?has_content>
<section id="attention">
  <h2>Not as expected</h2>
  <@results doubtful/>
</section>
  </#if>

  <#assign refuted = []>
  <#list papers as paper><#assign refuted += paper.judged?filter(row -> row.verdict.word == "refuted as printed")></#list>
  <#if refuted?has_content>
<section id="races">
  <h2>Refuted as printed</h2>
  <p>These are about the texts, which we read from scans. The authors' own code may be right.</p>
  <ul class="cards">
    <#list refuted as row>
      <#assign shown = row.checks?filter(entry -> entry.violated())>
    <li>
      <b>${row.verdict.claim.subject()}, ${row.verdict.claim.source}</b>
      <p><#if (shown[0].job.bug)??>${shown[0].job.bug.header.summary?cap_first}.<#else>${shown[0].summary}.</#if></p>
      <p><small>The claim: ${row.verdict.claim.statement}</small></p>
      Step through it
      <#list shown as entry><a href="checks/${pages[entry.id]}">in the ${(entry.engine == "tlc" || entry.engine == "proof")?then("spec", "Java")} (${entry.engine})</a><#sep>, </#list>
    </li>
    </#list>
  </ul>
</section>
  </#if>

<section id="chains">
  <h2>The chain of evidence</h2>
  <#list chains?filter(each -> each.inRun()) as each><@evidence each/></#list>
  <#assign rest = chains?filter(each -> !each.inRun())>
  <#if rest?has_content>
  <details><summary>Not in this run: <#list rest as each>${each.tree}<#sep>, </#list></summary><#list rest as each><@evidence each/></#list></details>
  </#if>
</section>

<section id="claims">
  <h2>The claims</h2>
  <p>Under each paper stand its own claims, and our promises for its trees, whose source is a file or
  a class. A verdict reaches only as far as the bounds listed beneath it.</p>
  <#list papers as paper>
  <h3 class="paper"><#if paper.authors?has_content>${paper.authors}, </#if><cite>${paper.title}</cite></h3>
    <#list paper.judged as row>
      <@claim row.verdict.claim row.verdict.word>
        <#if row.verdict.reason?has_content><p class="reason">The reason: ${row.verdict.reason}</p></#if>
        <@results row.checks/>
        <#if row.unrun?has_content><p class="note">Not run: ${row.unrun?join(", ")}</p></#if>
        <#if row.bugs?has_content>
    <details<#if row.bugs?filter(entry -> !entry.status.asExpected())?has_content> open</#if>><summary>Seeded bugs that break it (${row.bugs?size})</summary><@results row.bugs/></details>
        </#if>
      </@claim>
    </#list>
    <#if paper.others?has_content>
  <details><summary>${paper.others?size} claims were not checked, because their trees were not in this run</summary>
      <#list paper.others as other><@claim other "not checked"/></#list>
  </details>
    </#if>
  </#list>
</section>

<section id="checks">
  <h2>Every check of this run</h2>
  <@results run.entries/>
</section>
</#if>
</@parts.frame>
