# Two applications. Shop is set up by the manual's own lines. Bare has no users, a JSON store and a path of its own.
use strict;
use warnings;
use JSON::PP ();
use Plack::Builder;

my $json = JSON::PP->new->ascii->canonical->allow_nonref;

package Pages {
    use parent 'Catalyst::Controller';

    sub answer { $_[0]->res->body($json->encode($_[1])) }

    sub login : Local {
        my ($self, $c, $name) = @_;
        $c->change_session_id if $c->authenticate({ username => $name });
    }

    sub state : Local {
        my ($self, $c) = @_;
        my $session = $c->session_is_valid ? $c->session : {};
        answer($c, { map { $_ => $session->{$_} } grep { !/^__/ } keys %$session });
    }

    sub user    : Local { answer($_[1], $_[1]->user_exists ? $_[1]->user->id : 'nobody') }
    sub put     : Local { $_[1]->session($_[1]->req->query_params) }
    sub save    : Local { $_[1]->flash(message => 'Saved') }
    sub page    : Local { answer($_[1], $_[1]->stash) }
    sub destroy : Local { $_[1]->delete_session }
    sub classes : Local { answer($_[1], [ map { ref } @{ $_[1]->session }{qw(cart wizard)} ]) }

    sub odd : Local {
        my $wizard = bless { step => 2, bytes => "\xc3\xa9", far => 9**9**9 }, 'Shop::Wizard';
        $wizard->{self} = $wizard;
        $_[1]->session(wizard => $wizard, cart => bless { items => ['tea'] }, 'Shop::Cart');
    }
}

package JsonStore {
    use parent 'Catalyst::Plugin::Session::Store::File';

    sub get_session_data   { $json->decode(shift->SUPER::get_session_data(@_) // 'null') }
    sub store_session_data { $_[0]->SUPER::store_session_data($_[1], $json->encode($_[2])) }
}

package Shop::Controller::Perl { use parent -norequire, 'Pages'; __PACKAGE__->config(path => 'shop/perl') }
package Bare::Controller::Perl { use parent -norequire, 'Pages' }
BEGIN { $INC{$_} = 1 for qw(Pages.pm JsonStore.pm Shop/Controller/Perl.pm Bare/Controller/Perl.pm) }

package Shop {
    eval "package Shop; $ENV{RECIPE}; 1" or die $@;
    __PACKAGE__->config(
        'Plugin::Session' => {
            storage => "$ENV{STORE}/shop", cookie_path => '/shop', flash_to_stash => 1, verify_address => 1, verify_user_agent => 1,
        },
        'Plugin::Authentication' => { default => {
            credential => { class => 'Password', password_type => 'none' },
            store      => { class => 'Minimal',  users => { ada => { roles => ['customer'] }, bob => {} } },
        } },
    );
    __PACKAGE__->setup;
}

package Bare {
    use Catalyst qw(Session +JsonStore Session::State::Cookie Bridge);
    __PACKAGE__->config(
        'Plugin::Bridge'  => { secret => $ENV{CATALYST_BRIDGE_SECRET} },
        'Plugin::Session' => { storage => "$ENV{STORE}/bare", flash_to_stash => 1 },
    );
    __PACKAGE__->setup;
}

my $site = builder { mount '/legacy' => Bare->psgi_app; mount '/' => Shop->psgi_app };

# Counts Java's calls, and fails each from the one whose number is in the file "fail".
sub {
    my ($env) = @_;
    return $site->($env) if !$env->{HTTP_X_CATALYST_BRIDGE};
    open my $calls, '>>', "$ENV{STORE}/calls" or die $!;
    syswrite $calls, '.';
    my $fails = open(my $fail, '<', "$ENV{STORE}/fail");
    return $fails && -s $calls >= readline $fail ? [ 500, [], ['Debug screen'] ] : $site->($env);
};
