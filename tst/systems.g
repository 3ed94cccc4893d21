# Reads a system of benches/systems, such as "commutative/cyclic5-q", as
# rec( algebra, polys ). A free one has GBNP's form, with its last letter first.
BenchmarkSystem := function( name )
  local lines, names, field, Terms, terms, algebra, polys;
  lines := SplitString( StringFile( Concatenation(
    GAPInfo.PackagesInfo.involutive[1].InstallationPath, "/benches/systems/", name, ".ms" ) ),
    "", "\n" );
  names := SplitString( lines[1], "," );
  field := Rationals;
  if lines[2] <> "0" then
    field := GF( Int( lines[2] ) );
  fi;
  # Each as [ coefficient, positions of the factors ].
  Terms := line -> List( SplitString( ReplacedString( line, "-", "+-1*" ), "", "+," ),
    function( text )
      local term, factor;
      term := [ One( field ), [] ];
      for factor in SplitString( text, "*" ) do
        factor := Concatenation( SplitString( factor, "^" ), [ "1" ] );
        if factor[1] in names then
          Append( term[2], ListWithIdenticalEntries( Int( factor[2] ),
                                                     Position( names, factor[1] ) ) );
        else
          term[1] := term[1] * Rat( factor[1] );
        fi;
      od;
      return term;
    end );
  terms := List( lines{ [ 3 .. Length( lines ) ] }, Terms );
  if StartsWith( name, "free/" ) then
    algebra := FreeAssociativeAlgebraWithOne( field, Reversed( names ) );
    polys := List( terms, p -> [ List( p, t -> Length( names ) + 1 - t[2] ),
                                 List( p, t -> t[1] ) ] );
  else
    algebra := PolynomialRing( field, names : new );
    polys := List( terms, p -> Sum( p, t -> t[1] * Product(
      IndeterminatesOfPolynomialRing( algebra ){ t[2] }, One( algebra ) ) ) );
  fi;
  return rec( algebra := algebra, polys := polys );
end;
