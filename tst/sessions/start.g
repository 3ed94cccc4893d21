# What the sessions share. Each starts without the package, and prints nothing
# unless it fails.
SetPackagePath( "involutive", GAPInfo.SystemEnvironment.INVOLUTIVE_ROOT );
ReadPackage( "involutive", "tst/support.g" );
ReadPackage( "involutive", "tst/systems.g" );

LoadInvolutive := function()
  Require( LoadPackage( "involutive", false ), "loading the package" );
end;

# STOP_TEST would print the time.
RequireTest := function( file )
  STOP_TEST := Ignore;
  Require( Test( file, rec( compareFunction := "uptowhitespace", showProgress := false ) ), file );
end;

# Calls that IBNP gets wrong or refuses, which show whose methods run.
RequireOurs := function()
  local R, A;
  R := PolynomialRing( Rationals, 2 );
  A := FreeAssociativeAlgebraWithOne( Rationals, 2 );
  Require( ValueGlobal( "IAutoreduce" )( R, [ R.1, R.1^2, R.2^3 ], MonomialGrlexOrdering() )
           = [ R.1, R.2^3 ], "IAutoreduce" );
  Require( ValueGlobal( "LeftDivision" )( A, [ [ 1 ] ], "grlex" )
           = [ [ [ 1, 2 ] ], [ [] ] ], "LeftDivision" );
end;
