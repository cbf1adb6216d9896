<#include "tables.ftl">
<#-- The figures at the largest size that was measured. -->
<#function largest rows><#local most = rows?map(r -> r.keys)?max><#return rows?filter(r -> r.keys == most)></#function>
<#function cell rows quantity format="0.0">
  <#return rows?filter(r -> r.quantity == quantity)?map(r -> r.value?string(format))?join(" / ")>
</#function>
<#assign
  searches = largest(run.transfers?filter(r -> r.operation == "search"))
  updates = largest(run.transfers?filter(r -> r.operation?matches(".* (insert|remove)")))
  indexes = largest(run.transfers?filter(r -> r.operation?starts_with("index")))>
<@heading "Memory transfers" "bench --transfers" "transfers.md"/>
Where three figures are given, they are for blocks of 64, 512 and 4,096 bytes.

## Searches

After ${searches[0].keys} random inserts.

| | Everything | Index alone | Index alone, at worst |
|---|---|---|---|
<#list distinct(searches, "tree") as tree>
<#assign own = searches?filter(r -> r.tree == tree)>
| `${tree}` | ${cell(own, "MEAN")} | ${cell(own, "MEAN_IN_KEYS")} | ${cell(own, "WORST_IN_KEYS", "0")} |
</#list>

![Transfers of a search against N, with 64-byte blocks](plots/search-64.svg)
![Transfers of a search against N, with 4,096-byte blocks](plots/search-4096.svg)

## Updates

With ${updates[0].keys} keys.

| Call | Tree | Moves | Arrays alone | Everything |
|---|---|--:|---|---|
<#list distinct(updates, "operation") as call>
<#list distinct(updates?filter(r -> r.operation == call), "tree") as tree>
<#assign own = updates?filter(r -> r.operation == call && r.tree == tree)>
| ${call?cap_first} | `${tree}` | ${cell(own, "MOVES")} | ${cell(own, "MEAN_IN_ARRAYS", "#,##0")} | ${cell(own, "MEAN", "#,##0")} |
</#list>
</#list>

![Moves of an insert against N](plots/moves.svg)
![Transfers of an insert against N, with 64-byte blocks](plots/insert-64.svg)
![Transfers of an insert against N, with 4,096-byte blocks](plots/insert-4096.svg)

## The index of a packed tree

At worst, among ${indexes[0].keys} random keys.

| Work | Arrays alone | Everything |
|---|---|---|
<#list distinct(indexes, "operation") as work>
<#assign own = indexes?filter(r -> r.operation == work)>
| ${work?cap_first} | ${cell(own, "WORST_IN_ARRAYS", "#,##0")} | ${cell(own, "WORST", "#,##0")} |
</#list>
<#assign compared = run.transfers?filter(r -> r.operation?starts_with("search among"))>
<#if compared?has_content>
<#assign compared = largest(compared) scans = largest(run.transfers?filter(r -> r.operation?starts_with("scan")))>

## The O2-tree

A search among ${compared[0].keys} random keys, in cache lines of 64 bytes.

| | Everything | Compared keys alone | Nodes passed, at worst |
|---|--:|--:|--:|
<#list distinct(compared, "tree") as tree>
<#assign own = compared?filter(r -> r.tree == tree)>
| `${tree}` | ${cell(own, "MEAN")} | ${cell(own, "MEAN_IN_KEYS")} | ${cell(own, "DEPTH", "0")} |
</#list>

A scan among ${scans[0].keys} random keys.

| Work | Memory accesses, at worst |
|---|--:|
<#list scans as scan>
| ${scan.operation?cap_first} | ${scan.value?string("#,##0")} |
</#list>
</#if>
