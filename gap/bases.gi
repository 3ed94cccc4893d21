# Involutive bases, Groebner bases and normal forms.

# The minimal basis is unique, so settings that would give another are refused.
INVOLUTIVE.RequireMinimal := function( settings )
  local division, strategy;
  division := INVOLUTIVE.Option( "division", "" );
  if IsBound( settings.division ) then
    division := settings.division;
  fi;
  strategy := INVOLUTIVE.Option( "strategy", "matrix" );
  if EndsWith( INVOLUTIVE.Canonical( division ), "overlap" ) then
    INVOLUTIVE.Refuse( division, " gives no minimal basis: it belongs to InvolutiveBasis" );
  elif INVOLUTIVE.Canonical( strategy ) in [ "textbook", "ibnp" ] then
    INVOLUTIVE.Refuse( strategy, " gives no minimal basis: it belongs to InvolutiveBasis" );
  fi;
end;

InstallGlobalFunction( MinimalInvolutiveBasis, function( A, polys, ord, rest... )
  local ring, settings;
  ring := INVOLUTIVE.Ring( A, ord, polys );
  settings := INVOLUTIVE.DivisionArgument( rest );
  INVOLUTIVE.RequireMinimal( settings );
  return INVOLUTIVE.Call( rec(
    verb := "basis",
    ring := ring,
    lists := [ polys ],
    settings := settings,
    result := answer -> INVOLUTIVE.Record( ring, answer ) ) );
end );

InstallGlobalFunction( InvolutiveGroebnerBasis, function( A, polys, ord )
  return INVOLUTIVE.Call( rec(
    verb := "groebner",
    ring := INVOLUTIVE.Ring( A, ord, polys ),
    lists := [ polys ] ) );
end );

InstallGlobalFunction( InvolutiveTruncatedGroebnerBasis, function( A, polys, ord, degree )
  if not IsInt( degree ) then
    INVOLUTIVE.Refuse( "expected a degree, not ", degree );
  fi;
  return INVOLUTIVE.Call( rec(
    verb := "groebner",
    ring := INVOLUTIVE.Ring( A, ord, polys ),
    lists := [ polys ],
    settings := rec( maxDegree := degree ),
    result := answer -> rec( polys := answer.polys ) ) );
end );

InstallGlobalFunction( InvolutiveNormalForms, function( A, list, drec, ord )
  return INVOLUTIVE.Call( rec(
    verb := "normal forms",
    ring := INVOLUTIVE.Ring( A, ord, list ),
    record := drec,
    lists := [ list ] ) );
end );
