# From GAP's options to the settings of a call.

# The names of all options, which only the engine lists.
INVOLUTIVE.options := MakeImmutable( INVOLUTIVE_CALL( [ "names" ], 0 ).options );

# These say how a computation runs and when it gives up, but not what it returns.
# They alone reach the calls that we make for ourselves or for GAP's library.
INVOLUTIVE.runOptions := MakeImmutable(
  [ "certify", "kernel", "maxMemory", "maxSize", "seed", "threads", "timeout", "verbose" ] );

# The options for the one long call that such a function makes.
INVOLUTIVE.longRunOptions := MakeImmutable( Concatenation( INVOLUTIVE.runOptions, [ "checkpoint" ] ) );

# <value> as the engine reads it.
INVOLUTIVE.Text := function( value )
  if IsString( value ) then
    return CopyToStringRep( value );
  elif IsDirectory( value ) then
    return Filename( value, "" );
  elif IsRat( value ) and not IsInt( value ) then
    return String( Float( value ) );
  fi;
  return INVOLUTIVE.Shown( value );
end;

# The settings of <request> (call.gi). An option beats a default, and an
# argument of the user's call beats an option.
INVOLUTIVE.Settings := function( request )
  local settings, name;
  settings := ShallowCopy( request.defaults );
  for name in request.options do
    if ValueOption( name ) <> fail then
      settings.( name ) := ValueOption( name );
    fi;
  od;
  for name in RecNames( request.settings ) do
    settings.( name ) := request.settings.( name );
  od;
  return settings;
end;

# The value of the option <name>, or else <default>.
INVOLUTIVE.Option := function( name, default )
  if ValueOption( name ) = fail then
    return default;
  fi;
  return ValueOption( name );
end;

# The one entry of <rest>, the optional arguments of a call, or else <default>.
INVOLUTIVE.OptionalArgument := function( rest, default )
  if Length( rest ) > 1 then
    INVOLUTIVE.Refuse( "there is an argument too many: ", rest[2] );
  elif IsEmpty( rest ) then
    return default;
  fi;
  return rest[1];
end;

# The settings for the division in <rest>, the arguments after the ordering.
INVOLUTIVE.DivisionArgument := function( rest )
  if Length( rest ) > 1 then
    INVOLUTIVE.Refuse( "only a division may follow the ordering" );
  elif IsEmpty( rest ) or rest[1] = fail then
    return rec();
  fi;
  return rec( division := rest[1] );
end;

# A name in lower case and without its separators, as the engine compares names.
INVOLUTIVE.Canonical := name ->
  Filtered( LowercaseString( INVOLUTIVE.Text( name ) ), letter -> not letter in "-_ " );

INVOLUTIVE.WarnOfUnusedOption := function( name )
  Info( InfoWarning, 1, "the option ", name, " has no effect here" );
end;
