package Mirror;
use Catalyst;

__PACKAGE__->log(Catalyst::Log->new('fatal'));
__PACKAGE__->setup;

1;
