package Catalyst::Plugin::Bridge;

use strict;
use warnings;
use mro;
use Digest::SHA  qw(hmac_sha256_hex sha256_hex);
use JSON::PP     ();
use Scalar::Util qw(blessed looks_like_number refaddr reftype);
use Socket       qw(AF_INET6 inet_ntop inet_pton);

our $VERSION = '0.1';

my $JSON = JSON::PP->new->utf8->ascii;
my $CALL = 'catalyst.bridge.call';

# How deep a value is followed, and how often its parts may repeat. Java has the same depth.
my ($DEPTH, $REPEATS) = (64, 10_000);

my $settings = sub { $_[0]->config->{'Plugin::Bridge'} || {} };

my $secret = sub {
    my ($app) = @_;
    my $text = $app->$settings->{secret} // '';
    return if length $text < 32 || !$app->can('session_is_valid');
    utf8::encode($text) if utf8::is_utf8($text);
    return $text;
};

# The header has the digest of the body and a signature of that digest, so no stranger's body is read.
my $call_in = sub {
    my ($app, $env) = @_;
    my ($digest, $signature) = ($env->{HTTP_X_CATALYST_BRIDGE} // '') =~ /\A([0-9a-f]{64})\.([0-9a-f]{64})\z/ or return;
    my $key = $app->$secret // return;
    return if unpack '%32C*', $signature ^ hmac_sha256_hex($digest, $key);    # Takes as long wherever they differ.

    my ($body, $length, $input) = ('', $env->{CONTENT_LENGTH} || 0, $env->{'psgi.input'});
    $input->seek(0, 0) if $env->{'psgix.input.buffered'};
    while (length $body < $length) {
        $input->read(my $chunk, $length - length $body) or last;
        $body .= $chunk;
    }
    return $JSON->decode($body) if sha256_hex($body) eq $digest;
    open my $unread, '<', \$body or die $!;
    $env->{'psgi.input'} = $unread;
    return;
};

# The request as the browser would have sent it to Perl, without its query and its body.
my $as_browser = sub {
    my ($env, %browser) = @_;
    for (grep { defined } values %browser) { utf8::downgrade($_, 1) or utf8::encode($_) }
    my $mount = ($env->{SCRIPT_NAME} // '') =~ s{/\z}{}r;
    my $path  = $browser{path} =~ s{\A\Q$mount\E(?=/|\z)}{}r;
    my $ipv6  = inet_pton(AF_INET6, $browser{address} =~ tr/[]//dr);
    my %seen  = (
        %$env,
        PATH_INFO         => $path =~ s/%([0-9a-f]{2})/chr hex $1/gier,
        REQUEST_URI       => $mount . $path,
        REMOTE_ADDR       => $ipv6 ? inet_ntop(AF_INET6, $ipv6) : $browser{address},
        HTTP_HOST         => $browser{host},
        SERVER_PORT       => $browser{port},
        HTTP_COOKIE       => $browser{cookie},
        HTTP_USER_AGENT   => $browser{agent},
        CONTENT_LENGTH    => 0,
        'psgi.url_scheme' => $browser{scheme},
    );
    delete @seen{ qw(CONTENT_TYPE HTTP_X_CATALYST_BRIDGE), grep { !defined $seen{$_} } keys %seen };
    return %seen;
};

# Copies a value for JSON, and notes in $walk->{lossy} if the copy is less than the value.
sub _bridge_plain {
    my ($value, $walk, $depth) = @_;
    if (!ref $value) {
        my $probe = $value;    # Arithmetic would change how JSON sees the scalar.
        return looks_like_number($probe) && $probe * 0 != 0 ? "$value" : $value;
    }
    if (JSON::PP::is_bool($value) || ref $value eq 'SCALAR' && (my $flag = $$value // '') =~ /\A[01]\z/) {
        return $$value ? JSON::PP::true : JSON::PP::false;
    }
    my ($type, $address) = (reftype $value, refaddr $value);
    my $cut = $walk->{open}{$address} || $depth >= $DEPTH || $walk->{seen}{$address}++ && ++$walk->{repeats} > $REPEATS;
    $walk->{lossy} = 1 if $cut || blessed $value || $type !~ /\A(?:HASH|ARRAY)\z/;
    return undef if $cut;

    no overloading;
    local $walk->{open}{$address} = 1;
    return { map { $_ => _bridge_plain($value->{$_}, $walk, $depth + 1) } keys %$value } if $type eq 'HASH';
    return [ map { _bridge_plain($_, $walk, $depth + 1) } @$value ] if $type eq 'ARRAY';
    return $type =~ /\A(?:SCALAR|REF)\z/ ? _bridge_plain($$value, $walk, $depth + 1) : undef;
}

my $shared = sub {
    my ($data) = @_;
    return { map { $_ => _bridge_plain($data->{$_}, {}, 0) } grep { !/\A__/ } keys %$data };
};

# Loading the flash would use it up, and only Java knows whether a page shows it.
my $kept_flash = sub {
    my ($c) = @_;
    $c->keep_flash(keys %{ $c->flash });
    return $c->flash;
};

my $user_of = sub {
    my ($c) = @_;
    my $user = $c->can('user_exists') && $c->user_exists && $c->user or return;
    my $id   = $user->id // die "the user has no id\n";
    my $lists_roles = $user->supports('roles') && ($user->can('roles') || !$user->supports(qw(roles self_check)));
    return (user => "$id", roles => [ map { "$_" } grep { defined } $lists_roles ? $user->roles : () ]);
};

my $read = sub {
    my ($c) = @_;
    my %user = $c->$user_of;
    return %user if !$c->session_is_valid;
    return (
        %user,
        id      => '' . $c->sessionid,
        created => int($c->session->{__created} // 0),
        session => $shared->($c->session),
        flash   => $shared->($c->$kept_flash),
    );
};

my $refusal = sub {
    my ($key, $old, $new, $class) = @_;
    return 'it begins with __' if $key =~ /\A__/;
    return ref($new) =~ /\A(?:HASH|ARRAY)\z/ ? undef : "only a map or a list can become a $class" if $class;
    _bridge_plain($old, \my %walk, 0);
    return $walk{lossy} ? 'it holds a Perl object, and is not a key of bless in Plugin::Bridge' : undef;
};

my $write = sub {
    my ($c, $change) = @_;
    my $exists = $c->session_is_valid;
    return (ended => JSON::PP::true) if defined $change->{id} && !($exists && $c->sessionid eq $change->{id});
    $c->$kept_flash if $exists;

    my ($set, $classes) = ($change->{set}, $c->$settings->{bless} || {});
    my $old = $exists && !$change->{invalidate} ? $c->session : {};
    for my $key (sort keys %$set) {
        my $reason = $refusal->($key, $old->{$key}, $set->{$key}, $classes->{$key});
        return (refused => { $key => $reason }) if $reason;
    }

    $c->logout if $change->{logout} && $c->can('logout');
    $c->delete_session('invalidated in Java') if $change->{invalidate} && $exists;
    if ($c->session_is_valid) {
        $c->change_session_id if $change->{rotate};
        delete @{ $c->session }{ grep { !/\A__/ } @{ $change->{remove} } };
        delete @{ $c->flash }{ @{ $change->{shown} } };
    }
    elsif (!$change->{open}) {
        return;
    }
    my $session = $c->session;
    $session->{$_} = $classes->{$_} ? bless($set->{$_}, $classes->{$_}) : $set->{$_} for keys %$set;
    if (my @keys = keys %{ $change->{flash} }) {
        $c->flash($change->{flash});
        $c->keep_flash(@keys);
    }
    return (id => '' . $c->sessionid);
};

sub setup_finalize {
    my ($app, @rest) = @_;
    $app->log->warn('Plugin::Bridge is off: it needs the Session plugin, and a secret of 32 characters or more')
        if !defined $app->$secret;
    return $app->next::method(@rest);
}

sub handle_request {
    my ($app, @arguments) = @_;
    my %arguments = @arguments;
    my $call      = $app->$call_in($arguments{env} || {}) or return $app->next::method(@arguments);

    # It acts before dispatch, where it would use up the flash and give a stale cookie a new session.
    local $app->_session_plugin_config->{flash_to_stash} = 0;
    return $app->next::method(%arguments, env => { $as_browser->($arguments{env}, %{ $call->{browser} }), $CALL => $call });
}

sub dispatch {
    my ($c, @rest) = @_;
    my $call = $c->req->env->{$CALL} or return $c->next::method(@rest);

    eval { $c->sessionid };    # Throws once for a malformed id, and from then on there is no session.
    my $answer = eval {
        $JSON->encode({
            bridge  => 1,
            expires => int $c->_session_plugin_config->{expires},
            created => 0,
            ended   => JSON::PP::false,
            roles   => [],
            (map { $_ => {} } qw(session flash refused)),
            $call->{change} ? $c->$write($call->{change}) : $c->$read,
        });
    };
    $c->log->error("Plugin::Bridge: $_") for defined $answer ? () : $@, @{ $c->error };
    $c->clear_errors;          # A user who is no longer in the store leaves one, and is nobody.
    $c->res->status(defined $answer ? 200 : 500);
    $c->res->content_type('application/json');
    $c->res->header('Cache-Control' => 'no-store');
    $c->res->body($answer // '{}');
    return;
}

1;

__END__

=head1 NAME

Catalyst::Plugin::Bridge - share the login, session and flash with Catalyst for Spring Boot

=head1 SYNOPSIS

    use Catalyst qw(Bridge Session Session::Store::File Session::State::Cookie Authentication);

    __PACKAGE__->config('Plugin::Bridge' => {
        secret => $ENV{CATALYST_BRIDGE_SECRET},
        bless  => { cart => 'Shop::Cart' },
    });

=head1 DESCRIPTION

The Java module C<catalyst-spring-boot-bridge> asks this plugin for a visitor's user, session and flash, and sends it
the changes. The plugin answers in place of C<dispatch>, so no action runs. It works through the application's Session
plugin, and its Authentication plugin if it has one. A request that is not signed with the secret is dispatched as if
the plugin were absent.

F<docs/shared-session.md> in Catalyst for Spring Boot describes both sides.

=head1 CONFIGURATION

=over

=item secret

The same 32 or more characters as Java's C<catalyst.bridge.secret>. Without them the plugin is off, and start-up warns.

=item bless

The session keys under which Java may replace an object, each with the class into which the new value is blessed.

=back

=cut
