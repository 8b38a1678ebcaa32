package Whoami;
use Catalyst;

__PACKAGE__->setup;

1;
