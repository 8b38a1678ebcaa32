package Broken;
die "no database\n";
