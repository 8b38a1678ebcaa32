package Clinic::View::Page;
use parent 'Catalyst::View::TT';

__PACKAGE__->config(TEMPLATE_EXTENSION => '.tt', PRE_PROCESS => ['a.tt', 'b.tt'], VARIABLES => { key => 'swordfish' });

1;
