<#import "layout.ftlh" as layout><@layout.page><table>
<#list books as book><tr class="${book?item_parity}"><td>${book?counter?c}</td><td><a href="/books/${book.id?c}">${book.title}</a></td><td>${book.author.name?upper_case}</td><td><#if book.copies gt 0>${book.copies?c} in stock<#else>Sold out</#if></td><td>${book.tags?join(", ")}</td></tr>
</#list></table>
</@layout.page>
