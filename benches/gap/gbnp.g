# Runs one of GBNP's own test files, for scripts/bench-gap. Each Groebner basis that it asks for is
# also computed by the engine, and compared. It prints the seconds of both, and the number of bases.
SetPackagePath( "involutive", GAPInfo.SystemEnvironment.INVOLUTIVE_ROOT );
LoadPackage( "gbnp", false );
LoadPackage( "involutive", false );

Totals := rec( ours := 0, theirs := 0, bases := 0, depth := 0 );

Timed := function( who, f )
  local start, result;
  start := NanosecondsSinceEpoch();
  result := f();
  Totals.( who ) := Totals.( who ) + ( NanosecondsSinceEpoch() - start ) / 10^9;
  return result;
end;

# The basis up to the degree <bound>, over the field of the coefficients.
Ours := function( polys, bound )
  local coefficients, field, A, ord;
  coefficients := Concatenation( List( polys, p -> p[2] ) );
  if IsRationalFunction( Sum( coefficients ) ) then
    field := Field( List( coefficients, c -> c * One( Sum( coefficients ) ) ) );
  else
    field := DefaultField( coefficients );
  fi;
  A := FreeAssociativeAlgebraWithOne( field, Maximum( 1, NumAlgGensNPList( polys ) ) );
  ord := NCMonomialLeftLengthLexicographicOrdering( A );
  if bound = infinity then
    return Timed( "ours", {} -> InvolutiveGroebnerBasis( A, polys, ord : threads := 1 ) );
  fi;
  return Timed( "ours", {} -> InvolutiveTruncatedGroebnerBasis( A, polys, ord, bound : threads := 1 ).polys );
end;

Intercept := function( name )
  local original;
  original := ValueGlobal( name );
  MakeReadWriteGlobal( name );
  ASS_GVAR( name, function( args... )
    local bound, polys, theirs, Leads;
    if Length( args ) = 1 then
      bound := infinity;
    elif name = "SGrobnerTrunc" and Set( args[3] ) = [ 1 ] then
      bound := args[2];
    else
      bound := fail;
    fi;
    # A negative letter is a generator of a module.
    if Totals.depth > 0 or bound = fail or ForAny( args[1], p -> ForAny( Flat( p[1] ), IsNegInt ) ) then
      return CallFuncList( original, args );
    fi;
    polys := List( args[1], CleanNP );
    SetInfoLevel( InfoGBNP, 0 );
    Totals.depth := 1;
    theirs := Timed( "theirs", {} -> CallFuncList( original, args ) );
    Totals.depth := 0;
    Totals.bases := Totals.bases + 1;
    Leads := basis -> Set( basis, p -> p[1][1] );
    if Leads( Ours( polys, bound ) ) <> Leads( theirs ) then
      Error( "the bases differ" );
    fi;
    return theirs;
  end );
end;

Beside := function( file )
  Perform( [ "Grobner", "SGrobner", "SGrobnerTrunc" ], Intercept );
  Read( Filename( DirectoriesPackageLibrary( "gbnp", "tst" ), file ) );
  Print( "\nresult ", Float( Totals.ours ), " ", Totals.bases, " ", Float( Totals.theirs ), " -\n" );
end;
