#!/usr/bin/env perl
# Prints the actions of a Catalyst application as JSON, in the order that its dispatcher registered them.
use strict;
use warnings;
use B ();
use JSON::PP ();
use Scalar::Util qw(blessed);

my $usage = "Usage: perl -Ilib dump.pl MyApp > routes.json\n";
if (@ARGV == 1 && $ARGV[0] =~ /^(?:-h|--help)$/) {
    print $usage;
    exit 0;
}
die $usage unless @ARGV == 1 && $ARGV[0] =~ /^\w+(?:::\w+)*\z/;
my $app = $ARGV[0];

# What the application prints while it loads must not end up in the dump.
open my $out, '>&', \*STDOUT or die "Cannot write the dump: $!\n";
open STDOUT, '>&', \*STDERR or die "Cannot redirect standard output: $!\n";

my @registered;
eval {
    require Catalyst;
    require Catalyst::Dispatcher;
    my $register = \&Catalyst::Dispatcher::register;
    no warnings 'redefine';
    local *Catalyst::Dispatcher::register = sub { push @registered, [@_[0, 2]]; goto &$register };
    require($app =~ s{::}{/}gr . '.pm');
    1;
} or die "$app does not load: $@";
die "$app is not a Catalyst application\n" unless $app->isa('Catalyst');
die "$app has not called setup\n" unless $app->setup_finished;

sub text {
    my $value = "$_[0]";
    utf8::decode($value) unless utf8::is_utf8($value);
    return $value;
}

# Catalyst matches paths percent-encoded; annotations hold them as text.
sub path_text {
    my $path = URI->new("$_[0]")->canonical->as_string;
    $path =~ s/%([0-9A-Fa-f]{2})/chr hex $1/ge;
    utf8::downgrade($path);
    return text($path);
}

sub type_of {
    my ($type) = @_;
    my $name = $type->can('display_name') ? $type->display_name : $type->name;
    my @parameters = $type->can('parameters') ? @{ $type->parameters || [] } : ();
    return map { blessed $_ ? type_of($_) : () } @parameters if $name =~ /^Tuple\[/;
    my ($pattern, $flags) = $name =~ /^StrMatch\[/ && @parameters == 1 ? re::regexp_pattern($parameters[0]) : ();
    return {
        name    => text($name),
        values  => [map { text($_) } $type->can('values') ? @{ $type->values } : ()],
        pattern => defined $pattern ? text($pattern) : '',
        flags   => $flags // '',
    };
}

sub rest_methods {
    my ($action, $controller) = @_;
    return () unless $action->isa('Catalyst::Action::REST');
    my $name = $action->name;
    return sort grep { /^\Q$name\E_(?:[A-Z]+|not_implemented)\z/ }
        Class::MOP::Class->initialize(ref $controller || $controller)->get_all_method_names;
}

sub describe {
    my ($action) = @_;
    my $controller = $app->components->{ $action->class } || $action->class;
    my $is_link = exists $action->attributes->{CaptureArgs};
    my %attributes;
    for my $name (keys %{ $action->attributes }) {
        my $convert = $name =~ /^Path(?:Part)?\z/ ? \&path_text : \&text;
        $attributes{$name} = [map { $convert->($_) } grep { defined } @{ $action->attributes->{$name} }];
    }
    my $glob = B::svref_2object($action->code)->GV;
    my $is_named = $glob->can('NAME') && $glob->NAME eq $action->name;
    my @roles = $controller->can('gather_action_roles')
        ? $controller->gather_action_roles(name => $action->name, attributes => $action->attributes) : ();
    my $class = $controller->can('action_class') ? $controller->action_class(attributes => $action->attributes) : '';
    return {
        controller  => text($action->class),
        namespace   => text($action->namespace // ''),
        pathPrefix  => path_text($controller->can('path_prefix') ? $controller->path_prefix($app) // '' : ''),
        name        => text($action->name),
        sub         => text(($is_named ? $glob->STASH->NAME : $action->class) . '::' . $action->name),
        attributes  => \%attributes,
        segments    => 0 + (($is_link ? $action->number_of_captures : $action->number_of_args) // -1),
        types       => [map { type_of($_) } @{ $is_link ? $action->captures_constraints : $action->args_constraints }],
        actionClass => $class eq 'Catalyst::Action' ? '' : text($class),
        roles       => [map { text($_) } @roles],
        restMethods => [map { text($_) } rest_methods($action, $controller)],
    };
}

my @actions = map { describe($_) }
    grep { $_->name !~ /^_(?:DISPATCH|BEGIN|AUTO|ACTION|END)\z/ }
    map { $_->[0] == $app->dispatcher ? $_->[1] : () } @registered;

binmode $out;
print {$out} JSON::PP->new->ascii->canonical->pretty->encode({
    format      => 'catalyst-routes 1',
    application => $app,
    plugins     => [sort $app->registered_plugins],
    actions     => \@actions,
});
close $out or die "Cannot write the dump: $!\n";
