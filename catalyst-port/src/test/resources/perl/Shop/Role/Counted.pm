package Shop::Role::Counted;
use MooseX::MethodAttributes::Role;

sub count : Chained('base') Args(0) GET { $_[1]->say('count') }

1;
