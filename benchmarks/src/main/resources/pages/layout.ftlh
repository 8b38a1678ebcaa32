<#macro page><!DOCTYPE html>
<title>${heading}</title>
<main>
<#nested></main>
</#macro>
