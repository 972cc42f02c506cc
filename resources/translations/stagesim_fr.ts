<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="fr" sourcelanguage="en">
 <context>
  <name>Examples</name>
  <message>
   <source>5% of adults infected; 2004 to 2034. The model misses the later fall in prevalence.</source>
   <translation>5 % des adultes infectés ; de 2004 à 2034. Le modèle manque la baisse ultérieure de la prévalence.</translation>
  </message>
  <message>
   <source>6% of adults infected, and the lowest output per worker; 2004 to 2034.</source>
   <translation>6 % des adultes infectés, et la plus faible production par travailleur ; de 2004 à 2034.</translation>
  </message>
  <message>
   <source>Adapted from the example Cameroon</source>
   <translation>Adapté de l’exemple Cameroun</translation>
  </message>
  <message>
   <source>Adapted from the example Eswatini</source>
   <translation>Adapté de l’exemple Eswatini</translation>
  </message>
  <message>
   <source>Adapted from the example Kisumu</source>
   <translation>Adapté de l’exemple Kisumu</translation>
  </message>
  <message>
   <source>Adapted from the example Tanzania</source>
   <translation>Adapté de l’exemple Tanzanie</translation>
  </message>
  <message>
   <source>Adapted from the example Yaoundé</source>
   <translation>Adapté de l’exemple Yaoundé</translation>
  </message>
  <message>
   <source>Benin</source>
   <translation>Bénin</translation>
  </message>
  <message>
   <source>Calibrated</source>
   <translation>Calibré</translation>
  </message>
  <message>
   <source>Calibrated, to partly assumed targets</source>
   <translation>Calibré, sur des cibles en partie supposées</translation>
  </message>
  <message>
   <source>Cameroon</source>
   <translation>Cameroun</translation>
  </message>
  <message>
   <source>Cameroon: a younger epidemic, with 6% of adults infected in 1998.</source>
   <translation>Cameroun : une épidémie plus récente, avec 6 % des adultes infectés en 1998.</translation>
  </message>
  <message>
   <source>Coverage rises to all who need ART by the target year.</source>
   <translation>La couverture s’étend à tous ceux qui ont besoin du TAR d’ici à l’année visée.</translation>
  </message>
  <message>
   <source>Eswatini</source>
   <translation>Eswatini</translation>
  </message>
  <message>
   <source>Group 3 is 1.5 times as susceptible, and group 4 twice. Partner rates are refitted.</source>
   <translation>Le groupe 3 est 1,5 fois plus susceptible, et le groupe 4 deux fois. Les taux de nouveaux partenaires sont réajustés.</translation>
  </message>
  <message>
   <source>HIV, ART and HPV on one network, from 1980. Adult HIV prevalence fell from 11% in 1990 to 5%.</source>
   <translation>VIH, TAR et VPH sur un même réseau, dès 1980. La prévalence du VIH chez l’adulte est passée de 11 % en 1990 à 5 %.</translation>
  </message>
  <message>
   <source>HIV, ART and HPV on one network, from 1980. Adult HIV prevalence peaked near 2% in 2000.</source>
   <translation>VIH, TAR et VPH sur un même réseau, dès 1980. La prévalence du VIH chez l’adulte a culminé vers 2 % en 2000.</translation>
  </message>
  <message>
   <source>Half of everyone is half as susceptible. Partner rates are refitted.</source>
   <translation>La moitié de la population est deux fois moins susceptible. Les taux de nouveaux partenaires sont réajustés.</translation>
  </message>
  <message>
   <source>Half of everyone is twice as infectious. Partner rates are refitted.</source>
   <translation>La moitié de la population est deux fois plus contagieuse. Les taux de nouveaux partenaires sont réajustés.</translation>
  </message>
  <message>
   <source>Half of everyone is twice as susceptible. Partner rates are refitted.</source>
   <translation>La moitié de la population est deux fois plus susceptible. Les taux de nouveaux partenaires sont réajustés.</translation>
  </message>
  <message>
   <source>High HPV prevalence, and no screening.</source>
   <translation>Forte prévalence du VPH, et aucun dépistage.</translation>
  </message>
  <message>
   <source>India</source>
   <translation>Inde</translation>
  </message>
  <message>
   <source>Kenya: a quarter of adults were infected in 1998. Its antenatal series is unverified.</source>
   <translation>Kenya : un quart des adultes étaient infectés en 1998. Sa série prénatale n’est pas vérifiée.</translation>
  </message>
  <message>
   <source>Kisumu</source>
   <translation>Kisumu</translation>
  </message>
  <message>
   <source>Low HPV prevalence and few separations. 5% of women are ever screened, from age 25.</source>
   <translation>Faible prévalence du VPH et peu de séparations. 5 % des femmes sont dépistées un jour, dès 25 ans.</translation>
  </message>
  <message>
   <source>Nigeria</source>
   <translation>Nigéria</translation>
  </message>
  <message>
   <source>Nigeria, with HIV</source>
   <translation>Nigéria, avec VIH</translation>
  </message>
  <message>
   <source>Nobody is treated from the policy year on. A benchmark, not a policy.</source>
   <translation>Personne n’est traité à partir de l’année de la politique. Un point de repère, et non une politique.</translation>
  </message>
  <message>
   <source>Not calibrated: its sets are only the nearest</source>
   <translation>Non calibré : ses jeux sont seulement les plus proches</translation>
  </message>
  <message>
   <source>Not yet calibrated</source>
   <translation>Pas encore calibré</translation>
  </message>
  <message>
   <source>Not yet calibrated, so its numbers are not estimates</source>
   <translation>Pas encore calibré : ses chiffres ne sont pas des estimations</translation>
  </message>
  <message>
   <source>Reconstruction</source>
   <translation>Reconstruction</translation>
  </message>
  <message>
   <source>Reconstruction, fitted to prevalence</source>
   <translation>Reconstruction, ajustée à la prévalence</translation>
  </message>
  <message>
   <source>Swaziland in the paper. Over a quarter of adults infected; 2008 to 2033.</source>
   <translation>Le Swaziland de l’article. Plus d’un quart des adultes infectés ; de 2008 à 2033.</translation>
  </message>
  <message>
   <source>Tanzania</source>
   <translation>Tanzanie</translation>
  </message>
  <message>
   <source>The highest cancer incidence of the five, here without HIV. 5% of women are ever screened, from age 35.</source>
   <translation>La plus forte incidence du cancer des cinq, ici sans VIH. 5 % des femmes sont dépistées un jour, dès 35 ans.</translation>
  </message>
  <message>
   <source>The lowest cancer incidence of the five. 9% of women are ever screened, from age 25.</source>
   <translation>La plus faible incidence du cancer des cinq. 9 % des femmes sont dépistées un jour, dès 25 ans.</translation>
  </message>
  <message>
   <source>Three risk groups: the middle two are merged. Partner rates are refitted.</source>
   <translation>Trois groupes de risque : les deux du milieu sont fusionnés. Les taux de nouveaux partenaires sont réajustés.</translation>
  </message>
  <message>
   <source>Two risk groups: the lower two are merged, and the upper two. Partner rates are refitted.</source>
   <translation>Deux groupes de risque : les deux plus bas sont fusionnés, ainsi que les deux plus hauts. Les taux de nouveaux partenaires sont réajustés.</translation>
  </message>
  <message>
   <source>Uganda</source>
   <translation>Ouganda</translation>
  </message>
  <message>
   <source>Uganda, with HIV</source>
   <translation>Ouganda, avec VIH</translation>
  </message>
  <message>
   <source>Universal access, and treatment from a CD4 count of 350.</source>
   <translation>Accès universel, et traitement dès 350 CD4.</translation>
  </message>
  <message>
   <source>Vietnam</source>
   <translation>Viet Nam</translation>
  </message>
  <message>
   <source>Wide age gaps between partners. 9% of women are ever screened, from age 35.</source>
   <translation>Grands écarts d’âge entre partenaires. 9 % des femmes sont dépistées un jour, dès 35 ans.</translation>
  </message>
  <message>
   <source>Yaoundé</source>
   <translation>Yaoundé</translation>
  </message>
 </context>
 <context>
  <name>StageSim</name>
  <message>
   <source> and </source>
   <translation> et </translation>
  </message>
  <message>
   <source> and more</source>
   <translation> et d’autres</translation>
  </message>
  <message>
   <source> of positives</source>
   <translation> des positives</translation>
  </message>
  <message>
   <source> or </source>
   <translation> ou </translation>
  </message>
  <message>
   <source> or with </source>
   <translation> ou avec </translation>
  </message>
  <message>
   <source> with </source>
   <translation> avec </translation>
  </message>
  <message>
   <source>&amp;About StageSim</source>
   <translation>À propos de &amp;StageSim</translation>
  </message>
  <message>
   <source>&amp;Add…</source>
   <translation>&amp;Ajouter…</translation>
  </message>
  <message>
   <source>&amp;Age</source>
   <translation>Â&amp;ge</translation>
  </message>
  <message>
   <source>&amp;Back</source>
   <translation>&amp;Retour</translation>
  </message>
  <message>
   <source>&amp;Brief…</source>
   <translation>Note de s&amp;ynthèse…</translation>
  </message>
  <message>
   <source>&amp;Cancel</source>
   <translation>&amp;Annuler</translation>
  </message>
  <message>
   <source>&amp;Chart under each table</source>
   <translation>&amp;Graphique sous chaque tableau</translation>
  </message>
  <message>
   <source>&amp;Clear the list</source>
   <translation>&amp;Vider la liste</translation>
  </message>
  <message>
   <source>&amp;Copy</source>
   <translation>&amp;Copier</translation>
  </message>
  <message>
   <source>&amp;Copy…</source>
   <translation>&amp;Copier…</translation>
  </message>
  <message>
   <source>&amp;Dark</source>
   <translation>S&amp;ombre</translation>
  </message>
  <message>
   <source>&amp;Delete</source>
   <translation>&amp;Supprimer</translation>
  </message>
  <message>
   <source>&amp;Description</source>
   <translation>&amp;Description</translation>
  </message>
  <message>
   <source>&amp;Edit</source>
   <translation>Éd&amp;ition</translation>
  </message>
  <message>
   <source>&amp;Edit policy…</source>
   <translation>&amp;Modifier la politique…</translation>
  </message>
  <message>
   <source>&amp;Export to Excel…</source>
   <translation>Exporter &amp;vers Excel…</translation>
  </message>
  <message>
   <source>&amp;File</source>
   <translation>&amp;Fichier</translation>
  </message>
  <message>
   <source>&amp;Find a parameter</source>
   <translation>Chercher un &amp;paramètre</translation>
  </message>
  <message>
   <source>&amp;Help</source>
   <translation>&amp;Aide</translation>
  </message>
  <message>
   <source>&amp;Help on this screen</source>
   <translation>&amp;Aide sur cet écran</translation>
  </message>
  <message>
   <source>&amp;Import from Excel…</source>
   <translation>&amp;Importer d’Excel…</translation>
  </message>
  <message>
   <source>&amp;Inputs</source>
   <translation>&amp;Entrées</translation>
  </message>
  <message>
   <source>&amp;Keyboard shortcuts</source>
   <translation>&amp;Raccourcis clavier</translation>
  </message>
  <message>
   <source>&amp;Light</source>
   <translation>&amp;Clair</translation>
  </message>
  <message>
   <source>&amp;Model</source>
   <translation>&amp;Modèle</translation>
  </message>
  <message>
   <source>&amp;Name</source>
   <translation>&amp;Nom</translation>
  </message>
  <message>
   <source>&amp;Open projects on the decision</source>
   <translation>&amp;Ouvrir les projets sur la décision</translation>
  </message>
  <message>
   <source>&amp;Open…</source>
   <translation>&amp;Ouvrir…</translation>
  </message>
  <message>
   <source>&amp;Paste</source>
   <translation>C&amp;oller</translation>
  </message>
  <message>
   <source>&amp;Quit</source>
   <translation>&amp;Quitter</translation>
  </message>
  <message>
   <source>&amp;Redo</source>
   <translation>&amp;Rétablir</translation>
  </message>
  <message>
   <source>&amp;Remove the filters</source>
   <translation>&amp;Retirer les filtres</translation>
  </message>
  <message>
   <source>&amp;Rename or describe…</source>
   <translation>&amp;Renommer ou décrire…</translation>
  </message>
  <message>
   <source>&amp;Results</source>
   <translation>&amp;Résultats</translation>
  </message>
  <message>
   <source>&amp;Run</source>
   <translation>&amp;Lancer</translation>
  </message>
  <message>
   <source>&amp;Save</source>
   <translation>&amp;Enregistrer</translation>
  </message>
  <message>
   <source>&amp;Scenario</source>
   <translation>&amp;Scénario</translation>
  </message>
  <message>
   <source>&amp;Sex</source>
   <translation>&amp;Sexe</translation>
  </message>
  <message>
   <source>&amp;Theme</source>
   <translation>&amp;Thème</translation>
  </message>
  <message>
   <source>&amp;Title</source>
   <translation>&amp;Titre</translation>
  </message>
  <message>
   <source>&amp;Type or group</source>
   <translation>&amp;Type ou groupe</translation>
  </message>
  <message>
   <source>&amp;Undo</source>
   <translation>&amp;Annuler</translation>
  </message>
  <message>
   <source>&amp;Use as the reference</source>
   <translation>Prendre pour ré&amp;férence</translation>
  </message>
  <message>
   <source>&amp;View</source>
   <translation>Affic&amp;hage</translation>
  </message>
  <message>
   <source>'{column}' is taken from words: '{text}' gives {value}.</source>
   <translation>« {column} » est tiré du texte : « {text} » donne {value}.</translation>
  </message>
  <message>
   <source>'{name}' in {heading_file}</source>
   <translation>« {name} » dans {heading_file}</translation>
  </message>
  <message>
   <source>'{raw}' {error}: write it so that it can only be one</source>
   <translation>« {raw} » {error} : écrivez-le sans ambiguïté</translation>
  </message>
  <message>
   <source>'{title}' has no study of all ages to give the shape by age.</source>
   <translation>« {title} » n’a aucune étude couvrant tous les âges pour donner le profil par âge.</translation>
  </message>
  <message>
   <source>(empty)</source>
   <translation>(vide)</translation>
  </message>
  <message>
   <source>(no such row)</source>
   <translation>(ligne absente)</translation>
  </message>
  <message>
   <source>(none)</source>
   <translation>(aucun)</translation>
  </message>
  <message>
   <source>(the headings across)</source>
   <translation>(les en-têtes en largeur)</translation>
  </message>
  <message>
   <source>(the values across)</source>
   <translation>(les valeurs en largeur)</translation>
  </message>
  <message>
   <source>, about {time} left</source>
   <translation>, encore environ {time}</translation>
  </message>
  <message>
   <source>, at {share} of the vaccine's efficacy</source>
   <translation>, à {share} de l’efficacité du vaccin</translation>
  </message>
  <message>
   <source>, then waning at a rate of {rate:g} a year</source>
   <translation>, puis la protection se perd au taux de {rate:g} par an</translation>
  </message>
  <message>
   <source>, with the values of fitted set {number}</source>
   <translation>, avec les valeurs du jeu ajusté {number}</translation>
  </message>
  <message>
   <source>0 is full health.</source>
   <translation>0 est la pleine santé.</translation>
  </message>
  <message>
   <source>0 on a schedule of one dose.</source>
   <translation>0 avec un schéma à une dose.</translation>
  </message>
  <message>
   <source>0.03 is 3%.</source>
   <translation>0,03 vaut 3 %.</translation>
  </message>
  <message>
   <source>1 dose of {vaccine}</source>
   <translation>1 dose de {vaccine}</translation>
  </message>
  <message>
   <source>1 risk group</source>
   <translation>1 groupe de risque</translation>
  </message>
  <message>
   <source>1 set</source>
   <translation>1 jeu</translation>
  </message>
  <message>
   <source>1. Pick a table below. Type, paste or import your own values over the orange ones, or do so in Excel. If you have no data, keep the example's.
2. Do the same for the targets. Remove observations that do not describe your setting.
3. Calibrate, look at the fit, and run.
Tables that are not listed are the same in all the examples. Check that they suit you.</source>
   <translation>1. Choisissez un tableau ci-dessous. Saisissez, collez ou importez vos valeurs à la place de celles en orange, ici ou dans Excel. Faute de données, gardez celles de l’exemple.
2. Faites de même pour les cibles. Retirez les observations qui ne décrivent pas votre contexte.
3. Calibrez, examinez l’ajustement, puis lancez.
Les tableaux absents de la liste sont communs à tous les exemples. Vérifiez qu’ils vous conviennent.</translation>
  </message>
  <message>
   <source>16/18 among the HPV-positive</source>
   <translation>16/18 chez les femmes positives au VPH</translation>
  </message>
  <message>
   <source>16/18 genotyping</source>
   <translation>Génotypage 16/18</translation>
  </message>
  <message>
   <source>2 doses of {vaccine}</source>
   <translation>2 doses de {vaccine}</translation>
  </message>
  <message>
   <source>300 if empty.</source>
   <translation>300 si vide.</translation>
  </message>
  <message>
   <source>4: elimination</source>
   <translation>4 : élimination</translation>
  </message>
  <message>
   <source>80% of girls of 9 to 14 are vaccinated. Unvaccinated women are 17 to 29, 8 to 9 years later. Teenagers are 15 to 19, 5 to 8 years later. The real programmes differed.</source>
   <translation>80 % des filles de 9 à 14 ans sont vaccinées. Les non-vaccinées ont de 17 à 29 ans, 8 à 9 ans après. Les adolescentes ont de 15 à 19 ans, 5 à 8 ans après. Les programmes réels étaient différents.</translation>
  </message>
  <message>
   <source>; </source>
   <translation> ; </translation>
  </message>
  <message>
   <source>A &amp;first analysis</source>
   <translation>Une &amp;première analyse</translation>
  </message>
  <message>
   <source>A CSV file holds one table. Open a project, and import it into that.</source>
   <translation>Un fichier CSV contient un seul tableau. Ouvrez un projet, puis importez-y ce fichier.</translation>
  </message>
  <message>
   <source>A DALY averted is a year of healthy life gained.</source>
   <translation>Une AVCI évitée est une année de vie en bonne santé gagnée.</translation>
  </message>
  <message>
   <source>A StageSim report, made on {day}.</source>
   <translation>Rapport StageSim établi le {day}.</translation>
  </message>
  <message>
   <source>A benchmark is shown for comparison, and is never recommended.</source>
   <translation>Un repère sert à la comparaison et n’est jamais recommandé.</translation>
  </message>
  <message>
   <source>A brief needs a run that compares policies and their costs.</source>
   <translation>Une note de synthèse exige une simulation qui compare des politiques et leurs coûts.</translation>
  </message>
  <message>
   <source>A calibration says here how it went.</source>
   <translation>Le compte rendu de la calibration s’affiche ici.</translation>
  </message>
  <message>
   <source>A chart. The arrow keys read its values.</source>
   <translation>Un graphique. Les touches fléchées lisent ses valeurs.</translation>
  </message>
  <message>
   <source>A cluster needs Dask, which the installers leave out. Install StageSim with Python, with its extra for Dask: pip install '.[dask]'</source>
   <translation>Une grappe exige Dask, que les programmes d’installation n’incluent pas. Installez StageSim avec Python et son option Dask : pip install ’.[dask]’</translation>
  </message>
  <message>
   <source>A cost-effectiveness analysis of {count} scenarios for {place}: {model}.</source>
   <translation>Analyse coût-efficacité de {count} scénarios ({place}) : {model}.</translation>
  </message>
  <message>
   <source>A country, region or city</source>
   <translation>Un pays, une région ou une ville</translation>
  </message>
  <message>
   <source>A donor pays, US$</source>
   <translation>Part du bailleur, $ US</translation>
  </message>
  <message>
   <source>A donor's share is not a commitment: confirm it.</source>
   <translation>La part d’un bailleur n’est pas un engagement : faites-la confirmer.</translation>
  </message>
  <message>
   <source>A dose of any vaccine</source>
   <translation>Une dose, quel que soit le vaccin</translation>
  </message>
  <message>
   <source>A file of that name already exists. Replace it?</source>
   <translation>Un fichier porte déjà ce nom. Le remplacer ?</translation>
  </message>
  <message>
   <source>A first analysis, step by step</source>
   <translation>Une première analyse, pas à pas</translation>
  </message>
  <message>
   <source>A further US$ 1 million a year would buy nothing better.</source>
   <translation>Un million de $ US de plus par an ne permettrait rien de mieux.</translation>
  </message>
  <message>
   <source>A further US$ 1 million a year would buy {package}, and add {amount} {health}.</source>
   <translation>Un million de $ US de plus par an permettrait {package}, et ajouterait {amount} {health}.</translation>
  </message>
  <message>
   <source>A later visit for treatment</source>
   <translation>Une visite ultérieure pour traitement</translation>
  </message>
  <message>
   <source>A lifelong trait, such as circumcision or herpes, that multiplies transmission per act. It may change susceptibility or infectiousness, but not both. A group with no row has none.</source>
   <translation>Un trait permanent, comme la circoncision ou l’herpès, qui multiplie la transmission par rapport sexuel. Il peut changer la susceptibilité ou l’infectiosité, mais pas les deux. Un groupe sans ligne n’en a pas.</translation>
  </message>
  <message>
   <source>A likely range holds the middle {share:.0%} of {sets} simulations. The truth may lie outside it.</source>
   <translation>Une fourchette probable contient les {share:.0%} centraux de {sets} simulations. La réalité peut en sortir.</translation>
  </message>
  <message>
   <source>A margin that is a share of a small observation can be finer than the observation itself.</source>
   <translation>Une marge proportionnelle à une petite observation peut être plus fine que la précision de celle-ci.</translation>
  </message>
  <message>
   <source>A mean, on top of leaving the sexually active population.</source>
   <translation>Une moyenne, en plus des sorties de la population sexuellement active.</translation>
  </message>
  <message>
   <source>A mean.</source>
   <translation>Une moyenne.</translation>
  </message>
  <message>
   <source>A meaning is given for the column '{name}', but the columns read are {names}.</source>
   <translation>Un sens est donné pour la colonne « {name} », mais les colonnes lues sont {names}.</translation>
  </message>
  <message>
   <source>A new programme</source>
   <translation>Un nouveau programme</translation>
  </message>
  <message>
   <source>A new setting starts as a copy of a country or an example. Choose the one whose epidemic and sexual behaviour are most like yours. You are then shown what to replace.</source>
   <translation>Un nouveau contexte part de la copie d’un pays ou d’un exemple. Choisissez celui dont l’épidémie et les comportements sexuels sont les plus proches des vôtres. StageSim indique ensuite ce qu’il faut remplacer.</translation>
  </message>
  <message>
   <source>A patient on any regimen</source>
   <translation>Un patient, tous schémas confondus</translation>
  </message>
  <message>
   <source>A policy brief, made with StageSim on {day}.</source>
   <translation>Note de synthèse, établie avec StageSim le {day}.</translation>
  </message>
  <message>
   <source>A prior range holds the plausible values. Calibration and sensitivity analysis stay within it.</source>
   <translation>Un intervalle a priori contient les valeurs plausibles. La calibration et l’analyse de sensibilité restent dans cet intervalle.</translation>
  </message>
  <message>
   <source>A programme's single dose is assumed to protect for {years:g} years.</source>
   <translation>La dose unique d’un programme est supposée protéger pendant {years:g} ans.</translation>
  </message>
  <message>
   <source>A province, or another place</source>
   <translation>Une province, ou un autre lieu</translation>
  </message>
  <message>
   <source>A range for the cancers in women with HIV, over those expected at the rates by age of women without. Remove the row to leave it unfitted. Used only when HIV is on.</source>
   <translation>Un intervalle pour les cancers des femmes vivant avec le VIH, rapportés à ceux attendus aux taux par âge des autres femmes. Supprimez la ligne pour ne pas l’ajuster. Utilisé seulement quand le VIH est activé.</translation>
  </message>
  <message>
   <source>A report needs results that are up to date. Press Run.</source>
   <translation>Un rapport exige des résultats à jour. Cliquez sur Lancer.</translation>
  </message>
  <message>
   <source>A scenario can change values, but not keys, prior ranges or sources.</source>
   <translation>Un scénario peut changer des valeurs, mais pas les clés, les intervalles a priori ni les sources.</translation>
  </message>
  <message>
   <source>A scenario is run with the reference, {name}, and compared with it.</source>
   <translation>Un scénario est simulé avec la référence, {name}, et lui est comparé.</translation>
  </message>
  <message>
   <source>A scenario's own prices start in</source>
   <translation>Les prix propres à un scénario valent dès</translation>
  </message>
  <message>
   <source>A scenario's value for money, over the ranges of prices, the vaccine's efficacy and duration, tests, disability weights and the discount rate. Choose a scenario other than the reference.</source>
   <translation>Le rapport coût-efficacité d’un scénario, sur les intervalles des prix, de l’efficacité et de la durée du vaccin, des tests, des poids d’incapacité et du taux d’actualisation. Choisissez un scénario autre que la référence.</translation>
  </message>
  <message>
   <source>A search needs a budget, or a year of elimination.</source>
   <translation>Une recherche a besoin d’un budget ou d’une année d’élimination.</translation>
  </message>
  <message>
   <source>A search needs prices. Fill in those on the Costs tab.</source>
   <translation>Une recherche a besoin des prix. Remplissez ceux de l’onglet Coûts.</translation>
  </message>
  <message>
   <source>A set is one simulation, with one choice of the values that fit this place.</source>
   <translation>Un jeu est une simulation, avec un choix de valeurs ajustées à ce lieu.</translation>
  </message>
  <message>
   <source>A sheet</source>
   <translation>Une feuille</translation>
  </message>
  <message>
   <source>A similar setting's sets shorten the search. They are not reused.</source>
   <translation>Les jeux d’un contexte semblable abrègent la recherche. Ils ne sont pas repris.</translation>
  </message>
  <message>
   <source>A simulated value is the mean over sets, and its band the {band}. The sets differ only in their random numbers, so a band shows simulation noise and not how uncertain the inputs are.</source>
   <translation>Une valeur simulée est la moyenne des jeux, et sa bande va du {band}. Les jeux ne diffèrent que par leurs nombres aléatoires : une bande montre donc le bruit de simulation, et non l’incertitude des entrées.</translation>
  </message>
  <message>
   <source>A straight line from age 15 to 65, flat outside. For type 16. Other types multiply it by their relative rate.</source>
   <translation>Linéaire de 15 à 65 ans, et constante en dehors. Pour le type 16. Les autres types multiplient cette valeur par leur taux relatif.</translation>
  </message>
  <message>
   <source>A target runs from its lowest observation less a margin to its highest plus that margin.</source>
   <translation>Une cible va de sa plus basse observation moins une marge à sa plus haute plus cette marge.</translation>
  </message>
  <message>
   <source>A technical warning</source>
   <translation>Avertissement technique</translation>
  </message>
  <message>
   <source>A type that does not circulate is neither seeded nor brought in from outside.</source>
   <translation>Un type qui ne circule pas n’est ni introduit au départ ni importé.</translation>
  </message>
  <message>
   <source>A value is the mean over sets, and its band the {band}.</source>
   <translation>Une valeur est la moyenne des jeux, et sa bande va du {band}.</translation>
  </message>
  <message>
   <source>A worker that has just joined</source>
   <translation>Un nœud qui vient de se connecter</translation>
  </message>
  <message>
   <source>A year means its first of January. The headline shares count the infections between the second and third of these.</source>
   <translation>Une année désigne son 1er janvier. Les parts principales comptent les infections entre la deuxième et la troisième de ces années.</translation>
  </message>
  <message>
   <source>A year of ART</source>
   <translation>Une année de TAR</translation>
  </message>
  <message>
   <source>ART</source>
   <translation>TAR</translation>
  </message>
  <message>
   <source>ART among infected people</source>
   <translation>TAR parmi les personnes infectées</translation>
  </message>
  <message>
   <source>ART among the infected</source>
   <translation>TAR parmi les infectés</translation>
  </message>
  <message>
   <source>ART coverage</source>
   <translation>Couverture du TAR</translation>
  </message>
  <message>
   <source>ART eligibility</source>
   <translation>Éligibilité au TAR</translation>
  </message>
  <message>
   <source>ART for {share}</source>
   <translation>TAR pour {share}</translation>
  </message>
  <message>
   <source>ART frozen</source>
   <translation>TAR gelé</translation>
  </message>
  <message>
   <source>ASC-US</source>
   <translation>ASC-US</translation>
  </message>
  <message>
   <source>ASC-US, LSIL and HSIL: a smear that is unclear, low-grade or high-grade.</source>
   <translation>ASC-US, LSIL et HSIL : frottis indéterminé, de bas grade ou de haut grade.</translation>
  </message>
  <message>
   <source>Ablation</source>
   <translation>Ablation</translation>
  </message>
  <message>
   <source>Ablations</source>
   <translation>Ablations</translation>
  </message>
  <message>
   <source>Abnormal</source>
   <translation>Anormal</translation>
  </message>
  <message>
   <source>About StageSim</source>
   <translation>À propos de StageSim</translation>
  </message>
  <message>
   <source>About the cell</source>
   <translation>À propos de la cellule</translation>
  </message>
  <message>
   <source>About the new row</source>
   <translation>À propos de la nouvelle ligne</translation>
  </message>
  <message>
   <source>About the run</source>
   <translation>À propos de la simulation</translation>
  </message>
  <message>
   <source>About the table</source>
   <translation>À propos du tableau</translation>
  </message>
  <message>
   <source>About this many in the base year. With a survey, its records are used instead.</source>
   <translation>Leur nombre approximatif l’année de base. Avec une enquête, ses enregistrements les remplacent.</translation>
  </message>
  <message>
   <source>Above a threshold of {threshold} per {gain}, {policy} is better value.</source>
   <translation>Au-dessus d’un seuil de {threshold} par {gain}, {policy} a un meilleur rapport coût-efficacité.</translation>
  </message>
  <message>
   <source>Above the first price of a dose, a scenario is worse value than the reference. Above the second, it is no longer the best of all. The price moves in every scenario that shares it.</source>
   <translation>Au-delà du premier prix d’une dose, un scénario est moins efficient que la référence. Au-delà du second, il n’est plus le meilleur de tous. Le prix varie dans tous les scénarios qui le partagent.</translation>
  </message>
  <message>
   <source>Abstract</source>
   <translation>Résumé</translation>
  </message>
  <message>
   <source>Access to ART</source>
   <translation>Accès au TAR</translation>
  </message>
  <message>
   <source>Across columns</source>
   <translation>En largeur</translation>
  </message>
  <message>
   <source>Activity levels</source>
   <translation>Niveaux d’activité</translation>
  </message>
  <message>
   <source>Acts</source>
   <translation>Rapports</translation>
  </message>
  <message>
   <source>Acts in a casual partnership</source>
   <translation>Rapports, relation occasionnelle</translation>
  </message>
  <message>
   <source>Acts in a paid contact</source>
   <translation>Rapports, contact tarifé</translation>
  </message>
  <message>
   <source>Acts in a partnership, by the stage of the infected partner.</source>
   <translation>Les rapports dans une relation, selon le stade du partenaire infecté.</translation>
  </message>
  <message>
   <source>Acts in a stable partnership</source>
   <translation>Rapports, relation stable</translation>
  </message>
  <message>
   <source>Acts, acute stage</source>
   <translation>Rapports, stade aigu</translation>
  </message>
  <message>
   <source>Acts, late stage</source>
   <translation>Rapports, stade tardif</translation>
  </message>
  <message>
   <source>Acts, latent stage</source>
   <translation>Rapports, stade latent</translation>
  </message>
  <message>
   <source>Acute</source>
   <translation>Aigu</translation>
  </message>
  <message>
   <source>Acute stage lasts</source>
   <translation>Durée du stade aigu</translation>
  </message>
  <message>
   <source>Acute → latent → late → death, each stage lasting an exponential time. Used only when HIV is on.</source>
   <translation>Aigu → latent → tardif → décès, la durée de chaque stade suivant une loi exponentielle. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>Adaptive</source>
   <translation>Adaptatif</translation>
  </message>
  <message>
   <source>Add</source>
   <translation>Ajouter</translation>
  </message>
  <message>
   <source>Add a scenario</source>
   <translation>Ajouter un scénario</translation>
  </message>
  <message>
   <source>Add row</source>
   <translation>Ajouter</translation>
  </message>
  <message>
   <source>Adults</source>
   <translation>Adultes</translation>
  </message>
  <message>
   <source>Adults at the start</source>
   <translation>Adultes au départ</translation>
  </message>
  <message>
   <source>After ASC-US or LSIL.</source>
   <translation>Après ASC-US ou LSIL.</translation>
  </message>
  <message>
   <source>After the import</source>
   <translation>Après l’import</translation>
  </message>
  <message>
   <source>Against lifelong</source>
   <translation>Par rapport à la vie entière</translation>
  </message>
  <message>
   <source>Against the latent stage.</source>
   <translation>Par rapport au stade latent.</translation>
  </message>
  <message>
   <source>Against the uninfected.</source>
   <translation>Par rapport aux non-infectés.</translation>
  </message>
  <message>
   <source>Age</source>
   <translation>Âge</translation>
  </message>
  <message>
   <source>Age (years)</source>
   <translation>Âge (ans)</translation>
  </message>
  <message>
   <source>Age at the causal infection</source>
   <translation>Âge à l’infection causale</translation>
  </message>
  <message>
   <source>Age of sex workers' clients</source>
   <translation>Âge des clients des travailleuses du sexe</translation>
  </message>
  <message>
   <source>Age-standardised to Segi's world standard, as registries and GLOBOCAN give it.</source>
   <translation>Standardisée sur l’âge selon la population mondiale de Segi, comme dans les registres et GLOBOCAN.</translation>
  </message>
  <message>
   <source>Aged 15 and over.</source>
   <translation>De 15 ans et plus.</translation>
  </message>
  <message>
   <source>Aged out</source>
   <translation>Sortis par l’âge</translation>
  </message>
  <message>
   <source>Ages</source>
   <translation>Âges</translation>
  </message>
  <message>
   <source>Ages 15 to 49</source>
   <translation>15 à 49 ans</translation>
  </message>
  <message>
   <source>Ages of incidence targets</source>
   <translation>Âges des cibles d’incidence</translation>
  </message>
  <message>
   <source>Aid freeze</source>
   <translation>Gel de l’aide</translation>
  </message>
  <message>
   <source>Aim</source>
   <translation>Objectif</translation>
  </message>
  <message>
   <source>All</source>
   <translation>Total</translation>
  </message>
  <message>
   <source>All factors</source>
   <translation>Tous les facteurs</translation>
  </message>
  <message>
   <source>All records</source>
   <translation>Tous les enregistrements</translation>
  </message>
  <message>
   <source>All rows</source>
   <translation>Toutes les lignes</translation>
  </message>
  <message>
   <source>All scenarios</source>
   <translation>Tous</translation>
  </message>
  <message>
   <source>All sets</source>
   <translation>Tous les jeux</translation>
  </message>
  <message>
   <source>All together</source>
   <translation>Tout ensemble</translation>
  </message>
  <message>
   <source>All {count} sets, as they were when calibrated. A chart with no target ranges is a check that the sets were not fitted to.</source>
   <translation>Les {count} jeux, tels qu’ils étaient à la calibration. Un graphique sans intervalles cibles est un contrôle auquel les jeux n’ont pas été ajustés.</translation>
  </message>
  <message>
   <source>Always {value}</source>
   <translation>Toujours {value}</translation>
  </message>
  <message>
   <source>Always:</source>
   <translation>Toujours :</translation>
  </message>
  <message>
   <source>Among the infected of each sex (CD4 up to about 200).</source>
   <translation>Parmi les infectés de chaque sexe (CD4 jusqu’à 200 environ).</translation>
  </message>
  <message>
   <source>An end at which it is undefined has no bar.</source>
   <translation>Un extrême où il est indéfini n’a pas de barre.</translation>
  </message>
  <message>
   <source>An epidemic is at no equilibrium, so the window needs dates. Used only when HIV is on.</source>
   <translation>Une épidémie n’est pas à l’équilibre : la fenêtre doit donc être datée. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>An extension that is not in the paper. Nobody stops treatment. R0 and the fit score always leave it out.</source>
   <translation>Une extension absente de l’article. Personne n’arrête le traitement. R0 et le score d’ajustement l’ignorent toujours.</translation>
  </message>
  <message>
   <source>An undiagnosed cancer advances until symptoms or screening reveal it. Survival then depends on its stage and on treatment.</source>
   <translation>Un cancer non diagnostiqué progresse jusqu’à ce que des symptômes ou le dépistage le révèlent. La survie dépend ensuite de son stade et du traitement.</translation>
  </message>
  <message>
   <source>Analyse</source>
   <translation>Analyser</translation>
  </message>
  <message>
   <source>Analyse &amp;sensitivity</source>
   <translation>Analyser la &amp;sensibilité</translation>
  </message>
  <message>
   <source>Analysis</source>
   <translation>Analyse</translation>
  </message>
  <message>
   <source>Analytics and assumptions</source>
   <translation>Analyses et hypothèses</translation>
  </message>
  <message>
   <source>And {left_out:,} more, in the project file</source>
   <translation>Et {left_out:,} de plus, dans le fichier du projet</translation>
  </message>
  <message>
   <source>Annual cost</source>
   <translation>Coût annuel</translation>
  </message>
  <message>
   <source>Another input</source>
   <translation>Autre entrée</translation>
  </message>
  <message>
   <source>Another outcome</source>
   <translation>Autre résultat</translation>
  </message>
  <message>
   <source>Another project…</source>
   <translation>Un autre projet…</translation>
  </message>
  <message>
   <source>Antenatal offset</source>
   <translation>Décalage prénatal</translation>
  </message>
  <message>
   <source>Any deaths or health gained are totals for {years}.</source>
   <translation>Les décès et les gains de santé sont des totaux pour la période {years}.</translation>
  </message>
  <message>
   <source>Any-type HPV prevalence by age</source>
   <translation>Prévalence du VPH tous types par âge</translation>
  </message>
  <message>
   <source>Anything that a reader should know.</source>
   <translation>Tout ce qu’un lecteur devrait savoir.</translation>
  </message>
  <message>
   <source>Apply and calibrate</source>
   <translation>Appliquer et calibrer</translation>
  </message>
  <message>
   <source>Apply only</source>
   <translation>Appliquer seulement</translation>
  </message>
  <message>
   <source>Approach to engagement with patients and others affected by the study</source>
   <translation>Participation des patients et des autres personnes concernées</translation>
  </message>
  <message>
   <source>As the &amp;system</source>
   <translation>Comme le &amp;système</translation>
  </message>
  <message>
   <source>As the project's rows name them. Each row's note says more.</source>
   <translation>Telles que les lignes du projet les citent. La note de chaque ligne en dit plus.</translation>
  </message>
  <message>
   <source>As today</source>
   <translation>Comme aujourd’hui</translation>
  </message>
  <message>
   <source>Assortative degree</source>
   <translation>Degré d’assortativité</translation>
  </message>
  <message>
   <source>Assortativity</source>
   <translation>Assortativité</translation>
  </message>
  <message>
   <source>Assortativity, multiplier</source>
   <translation>Assortativité, multiplicateur</translation>
  </message>
  <message>
   <source>Assumed</source>
   <translation>Supposés</translation>
  </message>
  <message>
   <source>Assumed, not observed: {names}.</source>
   <translation>Supposés, et non observés : {names}.</translation>
  </message>
  <message>
   <source>Assumptions and limits</source>
   <translation>Hypothèses et limites</translation>
  </message>
  <message>
   <source>Asymptomatic</source>
   <translation>Asymptomatiques</translation>
  </message>
  <message>
   <source>At 30, 40 and 50</source>
   <translation>À 30, 40 et 50 ans</translation>
  </message>
  <message>
   <source>At 35 and 45</source>
   <translation>À 35 et 45 ans</translation>
  </message>
  <message>
   <source>At US$ {threshold:,.10g} per {gain}, {scenario} is the best value of the {count} scenarios that were run.</source>
   <translation>À {threshold:,.10g} $ US par {gain}, {scenario} est le plus efficient des {count} scénarios simulés.</translation>
  </message>
  <message>
   <source>At age</source>
   <translation>À l’âge de</translation>
  </message>
  <message>
   <source>At any stage.</source>
   <translation>Quel que soit le stade.</translation>
  </message>
  <message>
   <source>At the first value</source>
   <translation>À la première valeur</translation>
  </message>
  <message>
   <source>At the second value</source>
   <translation>À la seconde valeur</translation>
  </message>
  <message>
   <source>At the threshold</source>
   <translation>Au seuil</translation>
  </message>
  <message>
   <source>At this threshold, none of the doubt that is counted changes the best value, so the expected value of perfect information is 0.</source>
   <translation>À ce seuil, aucune des incertitudes prises en compte ne change le scénario le plus efficient : la valeur espérée de l’information parfaite est donc nulle.</translation>
  </message>
  <message>
   <source>At {threshold} per {gain}, no policy here is better value than {reference}: the nearest is {policy}, which {health} from {years} at {ratio} per {gain}.</source>
   <translation>À {threshold} par {gain}, aucune de ces politiques n’a un meilleur rapport coût-efficacité que {reference} : la plus proche est {policy}, qui {health} de {years}, à {ratio} par {gain}.</translation>
  </message>
  <message>
   <source>Automatic uses the printed table for as long as the inputs are those it was printed for.</source>
   <translation>En automatique, la table imprimée sert tant que les entrées sont celles pour lesquelles elle l’a été.</translation>
  </message>
  <message>
   <source>Autosave failed, so save your work yourself. {error}</source>
   <translation>La sauvegarde automatique a échoué : enregistrez vous-même votre travail. {error}</translation>
  </message>
  <message>
   <source>Back to the open project</source>
   <translation>Revenir au projet ouvert</translation>
  </message>
  <message>
   <source>Background and objectives</source>
   <translation>Contexte et objectifs</translation>
  </message>
  <message>
   <source>Bands show simulation noise only.</source>
   <translation>Les bandes ne montrent que le bruit de simulation.</translation>
  </message>
  <message>
   <source>Bands show the spread of the sets' values, with simulation noise.</source>
   <translation>Les bandes montrent la dispersion des valeurs des jeux, bruit de simulation compris.</translation>
  </message>
  <message>
   <source>Base population</source>
   <translation>Population de base</translation>
  </message>
  <message>
   <source>Base year</source>
   <translation>Année de base</translation>
  </message>
  <message>
   <source>Baseline</source>
   <translation>Situation de base</translation>
  </message>
  <message>
   <source>Basis</source>
   <translation>Origine</translation>
  </message>
  <message>
   <source>Basis: {basis} ({meaning}).</source>
   <translation>Origine : {basis} ({meaning}).</translation>
  </message>
  <message>
   <source>Before any protection is lost. Empty: for life.</source>
   <translation>Avant toute perte de protection. Vide : à vie.</translation>
  </message>
  <message>
   <source>Before each cancer death.</source>
   <translation>Avant chaque décès par cancer.</translation>
  </message>
  <message>
   <source>Before the last change</source>
   <translation>Avant la dernière modification</translation>
  </message>
  <message>
   <source>Behaviour</source>
   <translation>Sexualité</translation>
  </message>
  <message>
   <source>Behaviour never changes in this model. Years after the last observation are extrapolation, and may overstate prevalence.</source>
   <translation>Les comportements ne changent jamais dans ce modèle. Les années qui suivent la dernière observation sont extrapolées, et peuvent surestimer la prévalence.</translation>
  </message>
  <message>
   <source>Below a threshold of {threshold} per {gain}, {policy} is better value.</source>
   <translation>Au-dessous d’un seuil de {threshold} par {gain}, {policy} a un meilleur rapport coût-efficacité.</translation>
  </message>
  <message>
   <source>Beside the published figures</source>
   <translation>Comparaison avec les chiffres publiés</translation>
  </message>
  <message>
   <source>Best up to, US$</source>
   <translation>Meilleur jusqu’à, $ US</translation>
  </message>
  <message>
   <source>Beyond {policy}, it pays {ratio} for each further {gain}, which is above the threshold of {threshold}.</source>
   <translation>Au-delà de {policy}, elle coûte {ratio} par {gain} en plus, ce qui dépasse le seuil de {threshold}.</translation>
  </message>
  <message>
   <source>Bivalent</source>
   <translation>Bivalent</translation>
  </message>
  <message>
   <source>Both {names}</source>
   <translation>À la fois {names}</translation>
  </message>
  <message>
   <source>Boys</source>
   <translation>Garçons</translation>
  </message>
  <message>
   <source>Boys for each girl at age 10</source>
   <translation>Garçons par fille à 10 ans</translation>
  </message>
  <message>
   <source>Break-even price, US$</source>
   <translation>Prix d’équilibre, $ US</translation>
  </message>
  <message>
   <source>Break-even year</source>
   <translation>Année d’équilibre</translation>
  </message>
  <message>
   <source>Brief</source>
   <translation>Synthèse</translation>
  </message>
  <message>
   <source>Budget</source>
   <translation>Budget</translation>
  </message>
  <message>
   <source>Budget by year</source>
   <translation>Budget par année</translation>
  </message>
  <message>
   <source>Budget impact</source>
   <translation>Impact budgétaire</translation>
  </message>
  <message>
   <source>Burn-in</source>
   <translation>Rodage</translation>
  </message>
  <message>
   <source>Burn-in ends here.</source>
   <translation>Le rodage se termine ici.</translation>
  </message>
  <message>
   <source>By HIV status. Empty: all.</source>
   <translation>Selon le statut VIH. Vide : toutes.</translation>
  </message>
  <message>
   <source>By another column</source>
   <translation>Selon une autre colonne</translation>
  </message>
  <message>
   <source>By stage at diagnosis, on top of background mortality.</source>
   <translation>Selon le stade au diagnostic, en plus de la mortalité de fond.</translation>
  </message>
  <message>
   <source>C&amp;hoose</source>
   <translation>C&amp;hoisir</translation>
  </message>
  <message>
   <source>CHEERS 2022 checklist</source>
   <translation>Grille CHEERS 2022</translation>
  </message>
  <message>
   <source>CIN prevalence</source>
   <translation>Prévalence des CIN</translation>
  </message>
  <message>
   <source>CIN prevalence (window)</source>
   <translation>Prévalence des CIN (fenêtre)</translation>
  </message>
  <message>
   <source>CIN1</source>
   <translation>CIN1</translation>
  </message>
  <message>
   <source>CIN1 regression</source>
   <translation>Régression de CIN1</translation>
  </message>
  <message>
   <source>CIN1 regression, HRC and HRNC</source>
   <translation>Régression de CIN1, HRC et HRNC</translation>
  </message>
  <message>
   <source>CIN1 regression, type 18</source>
   <translation>Régression de CIN1, type 18</translation>
  </message>
  <message>
   <source>CIN1 regression, types 6 and 11</source>
   <translation>Régression de CIN1, types 6 et 11</translation>
  </message>
  <message>
   <source>CIN1 to CIN2</source>
   <translation>CIN1 vers CIN2</translation>
  </message>
  <message>
   <source>CIN1 to CIN2, HRC</source>
   <translation>CIN1 vers CIN2, HRC</translation>
  </message>
  <message>
   <source>CIN1 to CIN2, HRNC</source>
   <translation>CIN1 vers CIN2, HRNC</translation>
  </message>
  <message>
   <source>CIN1 to CIN2, type 18</source>
   <translation>CIN1 vers CIN2, type 18</translation>
  </message>
  <message>
   <source>CIN1 to CIN3: precancerous lesions, from mild to severe.</source>
   <translation>CIN1 à CIN3 : lésions précancéreuses, de légères à sévères.</translation>
  </message>
  <message>
   <source>CIN2</source>
   <translation>CIN2</translation>
  </message>
  <message>
   <source>CIN2 clearance</source>
   <translation>Clairance de CIN2</translation>
  </message>
  <message>
   <source>CIN2 clearance, HRC and HRNC</source>
   <translation>Clairance de CIN2, HRC et HRNC</translation>
  </message>
  <message>
   <source>CIN2 clearance, type 18</source>
   <translation>Clairance de CIN2, type 18</translation>
  </message>
  <message>
   <source>CIN2 or CIN3</source>
   <translation>CIN2 ou CIN3</translation>
  </message>
  <message>
   <source>CIN2 or worse</source>
   <translation>CIN2 ou plus</translation>
  </message>
  <message>
   <source>CIN2 to CIN1</source>
   <translation>CIN2 vers CIN1</translation>
  </message>
  <message>
   <source>CIN2 to CIN1, HRC and HRNC</source>
   <translation>CIN2 vers CIN1, HRC et HRNC</translation>
  </message>
  <message>
   <source>CIN2 to CIN1, type 18</source>
   <translation>CIN2 vers CIN1, type 18</translation>
  </message>
  <message>
   <source>CIN2 to CIN3</source>
   <translation>CIN2 vers CIN3</translation>
  </message>
  <message>
   <source>CIN2 to CIN3, HRC</source>
   <translation>CIN2 vers CIN3, HRC</translation>
  </message>
  <message>
   <source>CIN2 to CIN3, HRNC</source>
   <translation>CIN2 vers CIN3, HRNC</translation>
  </message>
  <message>
   <source>CIN2 to CIN3, type 18</source>
   <translation>CIN2 vers CIN3, type 18</translation>
  </message>
  <message>
   <source>CIN2+ among HPV-positive</source>
   <translation>CIN2+ chez les VPH-positives</translation>
  </message>
  <message>
   <source>CIN2+ among the HPV-positive</source>
   <translation>CIN2+ chez les femmes positives au VPH</translation>
  </message>
  <message>
   <source>CIN2+ by HIV status</source>
   <translation>CIN2+ selon le statut VIH</translation>
  </message>
  <message>
   <source>CIN3</source>
   <translation>CIN3</translation>
  </message>
  <message>
   <source>CIN3 to CIN2</source>
   <translation>CIN3 vers CIN2</translation>
  </message>
  <message>
   <source>CIN3 to cancer</source>
   <translation>De CIN3 au cancer</translation>
  </message>
  <message>
   <source>CIN3 to cancer is given at age {age:g}.</source>
   <translation>Le passage de CIN3 au cancer est donné à {age:g} ans.</translation>
  </message>
  <message>
   <source>CIN3 to cancer, HRC</source>
   <translation>CIN3 vers cancer, HRC</translation>
  </message>
  <message>
   <source>CIN3 to cancer, HRNC</source>
   <translation>CIN3 vers cancer, HRNC</translation>
  </message>
  <message>
   <source>CIN3 to cancer, type 18</source>
   <translation>CIN3 vers cancer, type 18</translation>
  </message>
  <message>
   <source>CIN3 to cancer: plateau age</source>
   <translation>CIN3 vers cancer : âge du plateau</translation>
  </message>
  <message>
   <source>CIN3 to cancer: power of age</source>
   <translation>CIN3 vers cancer : puissance de l’âge</translation>
  </message>
  <message>
   <source>CIN3 to cancer: reference age</source>
   <translation>CIN3 vers cancer : âge de référence</translation>
  </message>
  <message>
   <source>CIN3, phase {phase}</source>
   <translation>CIN3, phase {phase}</translation>
  </message>
  <message>
   <source>CSV files (*.csv)</source>
   <translation>Fichiers CSV (*.csv)</translation>
  </message>
  <message>
   <source>CSV files, workbooks and Stata files</source>
   <translation>Fichiers CSV, classeurs et fichiers Stata</translation>
  </message>
  <message>
   <source>Ca&amp;librate</source>
   <translation>&amp;Calibrer</translation>
  </message>
  <message>
   <source>Calibrate</source>
   <translation>Calibrer</translation>
  </message>
  <message>
   <source>Calibrate before you use any result.</source>
   <translation>Calibrez avant d’utiliser un résultat.</translation>
  </message>
  <message>
   <source>Calibrate from the most similar country</source>
   <translation>Calibrer à partir du pays le plus proche</translation>
  </message>
  <message>
   <source>Calibration</source>
   <translation>Calibration</translation>
  </message>
  <message>
   <source>Calibration targets</source>
   <translation>Cibles de calibration</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Annuler</translation>
  </message>
  <message>
   <source>Cancel the search</source>
   <translation>Annuler la recherche</translation>
  </message>
  <message>
   <source>Cancer</source>
   <translation>Cancer</translation>
  </message>
  <message>
   <source>Cancer at a treatment visit</source>
   <translation>Cancer lors d’un traitement</translation>
  </message>
  <message>
   <source>Cancer cases</source>
   <translation>Cas de cancer</translation>
  </message>
  <message>
   <source>Cancer cases by HIV status</source>
   <translation>Cas de cancer selon le statut VIH</translation>
  </message>
  <message>
   <source>Cancer death by age</source>
   <translation>Décès par cancer selon l’âge</translation>
  </message>
  <message>
   <source>Cancer death if treated, distant</source>
   <translation>Décès par cancer traité, métastatique</translation>
  </message>
  <message>
   <source>Cancer death if treated, local</source>
   <translation>Décès par cancer traité, localisé</translation>
  </message>
  <message>
   <source>Cancer death if treated, regional</source>
   <translation>Décès par cancer traité, régional</translation>
  </message>
  <message>
   <source>Cancer death if untreated</source>
   <translation>Décès par cancer non traité</translation>
  </message>
  <message>
   <source>Cancer deaths</source>
   <translation>Décès par cancer</translation>
  </message>
  <message>
   <source>Cancer deaths averted</source>
   <translation>Décès par cancer évités</translation>
  </message>
  <message>
   <source>Cancer deaths averted so far</source>
   <translation>Décès par cancer évités, en cumul</translation>
  </message>
  <message>
   <source>Cancer deaths averted, running</source>
   <translation>Décès par cancer évités, cumul</translation>
  </message>
  <message>
   <source>Cancer incidence</source>
   <translation>Incidence du cancer</translation>
  </message>
  <message>
   <source>Cancer incidence (window)</source>
   <translation>Incidence du cancer (fenêtre)</translation>
  </message>
  <message>
   <source>Cancer incidence by age</source>
   <translation>Incidence du cancer par âge</translation>
  </message>
  <message>
   <source>Cancer incidence by age and HIV status</source>
   <translation>Incidence du cancer par âge et statut VIH</translation>
  </message>
  <message>
   <source>Cancer is recognised</source>
   <translation>Le cancer est reconnu</translation>
  </message>
  <message>
   <source>Cancer mortality</source>
   <translation>Mortalité par cancer</translation>
  </message>
  <message>
   <source>Cancer mortality (window)</source>
   <translation>Mortalité par cancer (fenêtre)</translation>
  </message>
  <message>
   <source>Cancer mortality by age</source>
   <translation>Mortalité par cancer selon l’âge</translation>
  </message>
  <message>
   <source>Cancer treatment</source>
   <translation>Traitement du cancer</translation>
  </message>
  <message>
   <source>Cancer treatment by year</source>
   <translation>Traitement du cancer par année</translation>
  </message>
  <message>
   <source>Cancer treatments</source>
   <translation>Traitements du cancer</translation>
  </message>
  <message>
   <source>Cancers</source>
   <translation>Cancers</translation>
  </message>
  <message>
   <source>Cancers averted</source>
   <translation>Cancers évités</translation>
  </message>
  <message>
   <source>Cancers averted so far</source>
   <translation>Cancers évités, en cumul</translation>
  </message>
  <message>
   <source>Cancers averted, running</source>
   <translation>Cancers évités, cumul</translation>
  </message>
  <message>
   <source>Cancers from types 16 or 18</source>
   <translation>Cancers dus aux types 16 ou 18</translation>
  </message>
  <message>
   <source>Cancers in women with HIV</source>
   <translation>Cancers chez les femmes vivant avec le VIH</translation>
  </message>
  <message>
   <source>Cancers that are treated</source>
   <translation>Cancers traités</translation>
  </message>
  <message>
   <source>Cancers treated</source>
   <translation>Cancers traités</translation>
  </message>
  <message>
   <source>Cancers with HIV</source>
   <translation>Cancers avec VIH</translation>
  </message>
  <message>
   <source>Cancers with HIV (window)</source>
   <translation>Cancers avec VIH (fenêtre)</translation>
  </message>
  <message>
   <source>Cases</source>
   <translation>Cas</translation>
  </message>
  <message>
   <source>Cases a year</source>
   <translation>Cas par an</translation>
  </message>
  <message>
   <source>Cases per 100,000 women, standardised</source>
   <translation>Cas pour 100 000 femmes, taux standardisé</translation>
  </message>
  <message>
   <source>Casual share by age</source>
   <translation>Part occasionnelle selon l’âge</translation>
  </message>
  <message>
   <source>Casual share, L0 and L1 women</source>
   <translation>Part occasionnelle, femmes L0 et L1</translation>
  </message>
  <message>
   <source>Catch up to age</source>
   <translation>Rattrapage jusqu’à</translation>
  </message>
  <message>
   <source>Catch-up</source>
   <translation>Rattrapage</translation>
  </message>
  <message>
   <source>Cecolin</source>
   <translation>Cecolin</translation>
  </message>
  <message>
   <source>Cell</source>
   <translation>Cellule</translation>
  </message>
  <message>
   <source>Cervarix</source>
   <translation>Cervarix</translation>
  </message>
  <message>
   <source>Cervical cancer</source>
   <translation>Cancer du col de l’utérus</translation>
  </message>
  <message>
   <source>Cervical cancer under each policy</source>
   <translation>Cancer du col selon la politique</translation>
  </message>
  <message>
   <source>Chance</source>
   <translation>Chance</translation>
  </message>
  <message>
   <source>Chance (%)</source>
   <translation>Probabilité (%)</translation>
  </message>
  <message>
   <source>Chance of being best</source>
   <translation>Probabilité d’être le meilleur</translation>
  </message>
  <message>
   <source>Chance of being the best value</source>
   <translation>Probabilité d’être le plus efficient</translation>
  </message>
  <message>
   <source>Chances are for five years. The effects of early treatment phase in with it.</source>
   <translation>Les probabilités portent sur cinq ans. Les effets du traitement précoce suivent son déploiement.</translation>
  </message>
  <message>
   <source>Chances in five years, from the lowest to the highest age-specific value, in the base year and without early treatment. {origin}</source>
   <translation>Probabilités sur cinq ans, de la plus basse à la plus haute selon l’âge, l’année de base et sans traitement précoce. {origin}</translation>
  </message>
  <message>
   <source>Change in behaviour</source>
   <translation>Changement de comportement</translation>
  </message>
  <message>
   <source>Changed: {changes}.</source>
   <translation>Modifié : {changes}.</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>Modifications</translation>
  </message>
  <message>
   <source>Changing a value needs no new run.</source>
   <translation>Changer une valeur n’exige pas de nouvelle simulation.</translation>
  </message>
  <message>
   <source>Characterising distributional effects</source>
   <translation>Prise en compte des effets distributifs</translation>
  </message>
  <message>
   <source>Characterising heterogeneity</source>
   <translation>Prise en compte de l’hétérogénéité</translation>
  </message>
  <message>
   <source>Characterising uncertainty</source>
   <translation>Prise en compte de l’incertitude</translation>
  </message>
  <message>
   <source>Chart</source>
   <translation>Graphique</translation>
  </message>
  <message>
   <source>Charts</source>
   <translation>Graphiques</translation>
  </message>
  <message>
   <source>Cheapest</source>
   <translation>Le moins cher</translation>
  </message>
  <message>
   <source>Cheapest elimination</source>
   <translation>Élimination au moindre coût</translation>
  </message>
  <message>
   <source>Check</source>
   <translation>Vérification</translation>
  </message>
  <message>
   <source>Check that both are of the same setting, and count single people.</source>
   <translation>Vérifiez que les deux portent sur le même contexte, et comptent les personnes une à une.</translation>
  </message>
  <message>
   <source>Checklist</source>
   <translation>À faire</translation>
  </message>
  <message>
   <source>Children, care costs other than ART, consumption, capital and who pays are not counted. Each worker is credited with average GDP per worker, which is generous where unemployment is high. A recovery ratio below 1 says that output alone does not repay the cost: it puts no value on life.</source>
   <translation>Les enfants, les soins autres que le TAR, la consommation, le capital et le financeur ne sont pas pris en compte. Chaque travailleur est crédité du PIB moyen par travailleur, ce qui est généreux là où le chômage est élevé. Un ratio de récupération inférieur à 1 signifie que la production seule ne rembourse pas le coût : il ne donne aucune valeur à la vie.</translation>
  </message>
  <message>
   <source>Choose a scenario, and press Run.</source>
   <translation>Choisissez un scénario, et cliquez sur Lancer.</translation>
  </message>
  <message>
   <source>Choose another folder.</source>
   <translation>Choisissez un autre dossier.</translation>
  </message>
  <message>
   <source>Choose the table that the file's values go into.</source>
   <translation>Choisissez le tableau qui recevra les valeurs du fichier.</translation>
  </message>
  <message>
   <source>Choose {policy}: against {reference}, it {health} from {years}, {cost}, and {reason}.</source>
   <translation>Choisissez {policy} : par rapport à {reference}, cette politique {health} de {years}, {cost} et {reason}.</translation>
  </message>
  <message>
   <source>Choose…</source>
   <translation>Choisir…</translation>
  </message>
  <message>
   <source>Circulates</source>
   <translation>Circule</translation>
  </message>
  <message>
   <source>Circulating types</source>
   <translation>Types en circulation</translation>
  </message>
  <message>
   <source>Circumcision prevents</source>
   <translation>Protection de la circoncision</translation>
  </message>
  <message>
   <source>Clearance of persistent infection</source>
   <translation>Clairance de l’infection persistante</translation>
  </message>
  <message>
   <source>Clearance, HRC</source>
   <translation>Clairance, HRC</translation>
  </message>
  <message>
   <source>Clearance, HRNC</source>
   <translation>Clairance, HRNC</translation>
  </message>
  <message>
   <source>Clearance, men aged 15</source>
   <translation>Clairance, hommes de 15 ans</translation>
  </message>
  <message>
   <source>Clearance, men aged 65</source>
   <translation>Clairance, hommes de 65 ans</translation>
  </message>
  <message>
   <source>Clearance, type 18</source>
   <translation>Clairance, type 18</translation>
  </message>
  <message>
   <source>Clearance, types 6 and 11</source>
   <translation>Clairance, types 6 et 11</translation>
  </message>
  <message>
   <source>Clearance, women aged 15</source>
   <translation>Clairance, femmes de 15 ans</translation>
  </message>
  <message>
   <source>Clearance, women aged 65</source>
   <translation>Clairance, femmes de 65 ans</translation>
  </message>
  <message>
   <source>Cleared</source>
   <translation>Clairance</translation>
  </message>
  <message>
   <source>Click a policy to follow it. Double-click for all its results.</source>
   <translation>Cliquez sur une politique pour la suivre. Double-cliquez pour voir tous ses résultats.</translation>
  </message>
  <message>
   <source>Clients by age</source>
   <translation>Clients selon l’âge</translation>
  </message>
  <message>
   <source>Clients of an L3 woman</source>
   <translation>Clients d’une femme L3</translation>
  </message>
  <message>
   <source>Close anyway</source>
   <translation>Fermer quand même</translation>
  </message>
  <message>
   <source>Close {title}?</source>
   <translation>Fermer {title} ?</translation>
  </message>
  <message>
   <source>Cluster: {address}</source>
   <translation>Grappe : {address}</translation>
  </message>
  <message>
   <source>Cofactor like HSV-2</source>
   <translation>Cofacteur de type HSV-2</translation>
  </message>
  <message>
   <source>Cofactor like a bacterial STI</source>
   <translation>Cofacteur de type IST bactérienne</translation>
  </message>
  <message>
   <source>Cofactor like circumcision</source>
   <translation>Cofacteur de type circoncision</translation>
  </message>
  <message>
   <source>Cofactor, casual and paid partners</source>
   <translation>Cofacteur, partenaires occasionnels et tarifés</translation>
  </message>
  <message>
   <source>Cofactor, stable partners</source>
   <translation>Cofacteur, partenaires stables</translation>
  </message>
  <message>
   <source>Cofactors</source>
   <translation>Cofacteurs</translation>
  </message>
  <message>
   <source>Cohort calculation</source>
   <translation>Calcul par cohortes</translation>
  </message>
  <message>
   <source>Colposcopies</source>
   <translation>Colposcopies</translation>
  </message>
  <message>
   <source>Colposcopy and biopsy</source>
   <translation>Colposcopie et biopsie</translation>
  </message>
  <message>
   <source>Column</source>
   <translation>Colonne</translation>
  </message>
  <message>
   <source>Column '{heading}'{codes}: {readings}.</source>
   <translation>Colonne « {heading} »{codes} : {readings}.</translation>
  </message>
  <message>
   <source>Columns of values, one for each age, year or indicator</source>
   <translation>Colonnes de valeurs, une par âge, année ou indicateur</translation>
  </message>
  <message>
   <source>Comes back for treatment</source>
   <translation>Revient pour le traitement</translation>
  </message>
  <message>
   <source>Command</source>
   <translation>Commande</translation>
  </message>
  <message>
   <source>Commands</source>
   <translation>Commandes</translation>
  </message>
  <message>
   <source>Comments on cells are ignored.</source>
   <translation>Les commentaires des cellules sont ignorés.</translation>
  </message>
  <message>
   <source>Comparators</source>
   <translation>Comparateurs</translation>
  </message>
  <message>
   <source>Compare the policies</source>
   <translation>Comparer les politiques</translation>
  </message>
  <message>
   <source>Compare the policies to see which to choose.</source>
   <translation>Comparez les politiques pour savoir laquelle choisir.</translation>
  </message>
  <message>
   <source>Compare with this</source>
   <translation>Comparer à celle-ci</translation>
  </message>
  <message>
   <source>Comparing the policies of {title}…</source>
   <translation>{title} : comparaison des politiques…</translation>
  </message>
  <message>
   <source>Compiling the simulation. This happens once, and can take a minute.</source>
   <translation>Compilation de la simulation. Elle n’a lieu qu’une fois, et peut prendre une minute.</translation>
  </message>
  <message>
   <source>Condom use</source>
   <translation>Usage du préservatif</translation>
  </message>
  <message>
   <source>Condoms prevent</source>
   <translation>Protection du préservatif</translation>
  </message>
  <message>
   <source>Conflicts of interest</source>
   <translation>Conflits d’intérêts</translation>
  </message>
  <message>
   <source>Connecting to {address}</source>
   <translation>Connexion à {address}</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>Sommaire</translation>
  </message>
  <message>
   <source>Continue</source>
   <translation>Continuer</translation>
  </message>
  <message>
   <source>Controlled phase: lasts</source>
   <translation>Phase contrôlée : durée</translation>
  </message>
  <message>
   <source>Controlled phase: weight</source>
   <translation>Phase contrôlée : poids</translation>
  </message>
  <message>
   <source>Copy</source>
   <translation>Copier</translation>
  </message>
  <message>
   <source>Copy or save this chart</source>
   <translation>Copier ou enregistrer ce graphique</translation>
  </message>
  <message>
   <source>Copy the scenario</source>
   <translation>Copier le scénario</translation>
  </message>
  <message>
   <source>Copying…</source>
   <translation>Copie…</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Corrélations</translation>
  </message>
  <message>
   <source>Correlations need more than {number} runs.</source>
   <translation>Les corrélations exigent plus de {number} simulations.</translation>
  </message>
  <message>
   <source>Cost of ART</source>
   <translation>Coût du TAR</translation>
  </message>
  <message>
   <source>Cost per DALY averted</source>
   <translation>Coût par AVCI évitée</translation>
  </message>
  <message>
   <source>Cost per life-year gained</source>
   <translation>Coût par année de vie gagnée</translation>
  </message>
  <message>
   <source>Cost-effectiveness</source>
   <translation>Coût-efficacité</translation>
  </message>
  <message>
   <source>Cost-effectiveness plane</source>
   <translation>Plan coût-efficacité</translation>
  </message>
  <message>
   <source>Costs</source>
   <translation>Coûts</translation>
  </message>
  <message>
   <source>Costs and gains</source>
   <translation>Coûts et gains</translation>
  </message>
  <message>
   <source>Costs and health are counted over {years}, and the budget over {period}.</source>
   <translation>Les coûts et la santé sont comptés sur la période {years}, et le budget sur la période {period}.</translation>
  </message>
  <message>
   <source>Costs and health are measured against {reference}.</source>
   <translation>Les coûts et la santé sont mesurés par rapport à {reference}.</translation>
  </message>
  <message>
   <source>Costs and health are measured against {reference}. So the budget must also cover what is done today: going on as now costs {cost} a year, and averts {deaths} deaths.</source>
   <translation>Les coûts et la santé sont mesurés par rapport à {reference}. Le budget doit donc aussi couvrir ce qui se fait aujourd’hui : continuer ainsi coûte {cost} par an, et évite des décès, au nombre de {deaths}.</translation>
  </message>
  <message>
   <source>Costs are the health service's. Other HPV cancers and warts are left out, as are the benefits after the last year. Ranges leave out doubt about tests and vaccines.</source>
   <translation>Les coûts sont ceux du service de santé. Les autres cancers dus au VPH et les condylomes sont exclus, de même que les bénéfices après la dernière année. Les intervalles ne couvrent pas l’incertitude sur les tests et les vaccins.</translation>
  </message>
  <message>
   <source>Costs are those of ART alone, with no gain in output set against them. Life-years are counted only before age 50 and within the run, in the cohort calculation.</source>
   <translation>Les coûts sont ceux du seul TAR, sans déduction d’aucun gain de production. Les années de vie ne sont comptées qu’avant 50 ans et pendant la simulation, dans le calcul par cohortes.</translation>
  </message>
  <message>
   <source>Costs of ART</source>
   <translation>Coûts du TAR</translation>
  </message>
  <message>
   <source>Count infections from</source>
   <translation>Compter les infections dès</translation>
  </message>
  <message>
   <source>Counted from the first year.</source>
   <translation>À compter de la première année.</translation>
  </message>
  <message>
   <source>Countries</source>
   <translation>Pays</translation>
  </message>
  <message>
   <source>Country multiplier on cancer death</source>
   <translation>Facteur national des décès par cancer</translation>
  </message>
  <message>
   <source>Coverage</source>
   <translation>Couverture</translation>
  </message>
  <message>
   <source>Coverage and early treatment rise in a straight line to here, read in mid-step.</source>
   <translation>La couverture et le traitement précoce augmentent linéairement jusque-là, lus en milieu de période.</translation>
  </message>
  <message>
   <source>Coverage by step</source>
   <translation>Couverture par période</translation>
  </message>
  <message>
   <source>Coverage differs from the reference's before the policy year. The costs and gains of those steps are not counted, but their later effects are.</source>
   <translation>La couverture diffère de celle de la référence avant l’année de la politique. Les coûts et les gains de ces périodes ne sont pas comptés, mais leurs effets ultérieurs le sont.</translation>
  </message>
  <message>
   <source>Coverage in the base year</source>
   <translation>Couverture l’année de base</translation>
  </message>
  <message>
   <source>Coverage in the policy year</source>
   <translation>Couverture l’année de la politique</translation>
  </message>
  <message>
   <source>Coverage is a share of the people who need ART. Current patients keep their places first.</source>
   <translation>La couverture est une part des personnes qui ont besoin du TAR. Les patients déjà traités gardent leur place en priorité.</translation>
  </message>
  <message>
   <source>Coverage of need</source>
   <translation>Couverture du besoin</translation>
  </message>
  <message>
   <source>Coverage under universal access</source>
   <translation>Couverture en accès universel</translation>
  </message>
  <message>
   <source>Create</source>
   <translation>Créer</translation>
  </message>
  <message>
   <source>Cross-protection.</source>
   <translation>Protection croisée.</translation>
  </message>
  <message>
   <source>Cumulative GDP gain less cost</source>
   <translation>Gain de PIB moins le coût, cumul</translation>
  </message>
  <message>
   <source>Cumulative HIV deaths</source>
   <translation>Décès cumulés dus au VIH</translation>
  </message>
  <message>
   <source>Cumulative cost against GDP gain</source>
   <translation>Coût cumulé et gain de PIB</translation>
  </message>
  <message>
   <source>Cumulative infections</source>
   <translation>Infections cumulées</translation>
  </message>
  <message>
   <source>Cumulative results start here.</source>
   <translation>Les résultats cumulés commencent ici.</translation>
  </message>
  <message>
   <source>Cumulative shares</source>
   <translation>Parts cumulées</translation>
  </message>
  <message>
   <source>Cumulative shares by stage</source>
   <translation>Parts cumulées par stade</translation>
  </message>
  <message>
   <source>Currency, price date, and conversion</source>
   <translation>Monnaie, date des prix et conversion</translation>
  </message>
  <message>
   <source>Current clients</source>
   <translation>Clients actuels</translation>
  </message>
  <message>
   <source>Custom</source>
   <translation>Libre</translation>
  </message>
  <message>
   <source>Custom takes the number of people from the tables, and the sets from below. Noise is the standard error of {noise_label}. Time and noise are rough until this project has been run.</source>
   <translation>La taille Libre prend le nombre de personnes dans les tableaux, et le nombre de jeux ci-dessous. Le bruit est l’erreur type de {noise_label}. La durée et le bruit restent approximatifs tant que ce projet n’a pas été simulé.</translation>
  </message>
  <message>
   <source>Cytology</source>
   <translation>Cytologie</translation>
  </message>
  <message>
   <source>Cytology tests</source>
   <translation>Cytologies</translation>
  </message>
  <message>
   <source>Cytology. ASC-US and LSIL are repeated; HSIL, cancer and any abnormal repeat go to colposcopy; a biopsy of CIN2 or worse is treated.</source>
   <translation>Cytologie. ASC-US et LSIL sont contrôlés ; HSIL, cancer et tout contrôle anormal vont en colposcopie ; une biopsie CIN2 ou plus est traitée.</translation>
  </message>
  <message>
   <source>DALY averted</source>
   <translation>AVCI évitée</translation>
  </message>
  <message>
   <source>DALY lost</source>
   <translation>AVCI subie en plus</translation>
  </message>
  <message>
   <source>DALYs</source>
   <translation>AVCI</translation>
  </message>
  <message>
   <source>DALYs are these years lived with disability, and the years of life lost by the table of death rates. Changing a value needs no new run.</source>
   <translation>Les AVCI (DALY) sont ces années vécues avec une incapacité, plus les années de vie perdues selon le tableau des taux de mortalité. Changer une valeur n’exige pas de nouvelle simulation.</translation>
  </message>
  <message>
   <source>DALYs averted</source>
   <translation>AVCI évitées</translation>
  </message>
  <message>
   <source>DHS codes</source>
   <translation>codes des EDS</translation>
  </message>
  <message>
   <source>DRAFT</source>
   <translation>PROVISOIRE</translation>
  </message>
  <message>
   <source>Dead</source>
   <translation>Décédés</translation>
  </message>
  <message>
   <source>Death from HIV</source>
   <translation>Décès dû au VIH</translation>
  </message>
  <message>
   <source>Death from cancer</source>
   <translation>Décès par cancer</translation>
  </message>
  <message>
   <source>Death rates</source>
   <translation>Taux de mortalité</translation>
  </message>
  <message>
   <source>Death, all causes</source>
   <translation>Décès, toutes causes</translation>
  </message>
  <message>
   <source>Death, asymptomatic</source>
   <translation>Décès, asymptomatiques</translation>
  </message>
  <message>
   <source>Death, on ART</source>
   <translation>Décès, sous TAR</translation>
  </message>
  <message>
   <source>Death, uninfected</source>
   <translation>Décès, non infectés</translation>
  </message>
  <message>
   <source>Deaths</source>
   <translation>Décès</translation>
  </message>
  <message>
   <source>Deaths a year</source>
   <translation>Décès par an</translation>
  </message>
  <message>
   <source>Deaths at 15 to 49, in five years</source>
   <translation>Décès de 15 à 49 ans, en cinq ans</translation>
  </message>
  <message>
   <source>Deaths averted</source>
   <translation>Décès évités</translation>
  </message>
  <message>
   <source>Deaths averted (microsimulation)</source>
   <translation>Décès évités (microsimulation)</translation>
  </message>
  <message>
   <source>Deaths averted, running</source>
   <translation>Décès évités, cumul</translation>
  </message>
  <message>
   <source>Deaths from all causes</source>
   <translation>Décès toutes causes</translation>
  </message>
  <message>
   <source>Deaths from all causes per person-year. They set the age distribution of the simulated population.</source>
   <translation>Décès toutes causes par personne-année. Ils fixent la répartition par âge de la population simulée.</translation>
  </message>
  <message>
   <source>Deaths from cervical cancer. A study that covers ages 20 to 84 also gives a standardised rate. Any other ages that it leaves out count as 0.</source>
   <translation>Décès par cancer du col de l’utérus. Une étude qui couvre les âges de 20 à 84 ans donne aussi un taux standardisé. Les autres âges qu’elle omet comptent pour 0.</translation>
  </message>
  <message>
   <source>Deaths of uninfected people</source>
   <translation>Décès des personnes non infectées</translation>
  </message>
  <message>
   <source>Debut multiplier, L0 women</source>
   <translation>Facteur de premier rapport, femmes L0</translation>
  </message>
  <message>
   <source>Debut multiplier, L1 women</source>
   <translation>Facteur de premier rapport, femmes L1</translation>
  </message>
  <message>
   <source>Debut multiplier, L2 women</source>
   <translation>Facteur de premier rapport, femmes L2</translation>
  </message>
  <message>
   <source>Debut multiplier, L3 women</source>
   <translation>Facteur de premier rapport, femmes L3</translation>
  </message>
  <message>
   <source>Decision</source>
   <translation>Décision</translation>
  </message>
  <message>
   <source>Delay</source>
   <translation>Délai</translation>
  </message>
  <message>
   <source>Demand redirected (window)</source>
   <translation>Demande redirigée (fenêtre)</translation>
  </message>
  <message>
   <source>Demand unmet (window)</source>
   <translation>Demande insatisfaite (fenêtre)</translation>
  </message>
  <message>
   <source>Demography</source>
   <translation>Démographie</translation>
  </message>
  <message>
   <source>Derived from this country's figures</source>
   <translation>Dérivés des chiffres du pays</translation>
  </message>
  <message>
   <source>Description</source>
   <translation>Description</translation>
  </message>
  <message>
   <source>Details</source>
   <translation>Détails</translation>
  </message>
  <message>
   <source>Diagnosed women who are treated</source>
   <translation>Femmes diagnostiquées qui sont traitées</translation>
  </message>
  <message>
   <source>Diagnoses of cervical cancer. A study that covers ages 20 to 84 also gives a standardised rate. Any other ages that it leaves out count as 0.</source>
   <translation>Diagnostics de cancer du col de l’utérus. Une étude qui couvre les âges de 20 à 84 ans donne aussi un taux standardisé. Les autres âges qu’elle omet comptent pour 0.</translation>
  </message>
  <message>
   <source>Diagnosis and first treatment: lasts</source>
   <translation>Diagnostic et traitement initial : durée</translation>
  </message>
  <message>
   <source>Diagnosis and first treatment: weight</source>
   <translation>Diagnostic et traitement initial : poids</translation>
  </message>
  <message>
   <source>Did you mean {names}?</source>
   <translation>Vouliez-vous dire {names} ?</translation>
  </message>
  <message>
   <source>Difference</source>
   <translation>Écart</translation>
  </message>
  <message>
   <source>Differences</source>
   <translation>Écarts</translation>
  </message>
  <message>
   <source>Differences are taken set by set, and so are their ranges.</source>
   <translation>Les écarts sont calculés jeu par jeu, de même que leurs intervalles.</translation>
  </message>
  <message>
   <source>Differences from the reference</source>
   <translation>Écarts à la référence</translation>
  </message>
  <message>
   <source>Differences from {name}</source>
   <translation>Écarts par rapport à {name}</translation>
  </message>
  <message>
   <source>Digest of the inputs</source>
   <translation>Empreinte des entrées</translation>
  </message>
  <message>
   <source>Digest of the inputs: {input_digest}</source>
   <translation>Empreinte des entrées : {input_digest}</translation>
  </message>
  <message>
   <source>Disability</source>
   <translation>Incapacité</translation>
  </message>
  <message>
   <source>Discard</source>
   <translation>Abandonner</translation>
  </message>
  <message>
   <source>Discount rate</source>
   <translation>Taux d’actualisation</translation>
  </message>
  <message>
   <source>Discount rate for DALYs</source>
   <translation>Taux d’actualisation des AVCI</translation>
  </message>
  <message>
   <source>Discount rate for life-years</source>
   <translation>Taux d’actualisation des années de vie</translation>
  </message>
  <message>
   <source>Discounted DALYs</source>
   <translation>AVCI actualisées</translation>
  </message>
  <message>
   <source>Discounted DALYs averted</source>
   <translation>AVCI évitées, actualisées</translation>
  </message>
  <message>
   <source>Discounted cost</source>
   <translation>Coût actualisé</translation>
  </message>
  <message>
   <source>Discounted extra cost</source>
   <translation>Surcoût actualisé</translation>
  </message>
  <message>
   <source>Discounted life-years</source>
   <translation>Années de vie actualisées</translation>
  </message>
  <message>
   <source>Discounted life-years gained</source>
   <translation>Années de vie gagnées, actualisées</translation>
  </message>
  <message>
   <source>Do not use its results as estimates. Check those targets and the prior ranges, or allow more runs.</source>
   <translation>N’utilisez pas ses résultats comme des estimations. Vérifiez ces cibles et les intervalles a priori, ou autorisez davantage de simulations.</translation>
  </message>
  <message>
   <source>Dollars of</source>
   <translation>Dollars de</translation>
  </message>
  <message>
   <source>Dominated by {compared_with}</source>
   <translation>Dominé par {compared_with}</translation>
  </message>
  <message>
   <source>Done.</source>
   <translation>Terminé.</translation>
  </message>
  <message>
   <source>Donor's share of vaccine costs</source>
   <translation>Part du bailleur (vaccins)</translation>
  </message>
  <message>
   <source>Doses</source>
   <translation>Doses</translation>
  </message>
  <message>
   <source>Doses a year</source>
   <translation>Doses par an</translation>
  </message>
  <message>
   <source>Doses lacking</source>
   <translation>Doses manquantes</translation>
  </message>
  <message>
   <source>Doses per cancer averted</source>
   <translation>Doses par cancer évité</translation>
  </message>
  <message>
   <source>Doses, running</source>
   <translation>Doses, cumul</translation>
  </message>
  <message>
   <source>Draft</source>
   <translation>Ébauche</translation>
  </message>
  <message>
   <source>Draft, from {size}</source>
   <translation>Ébauche : {size}</translation>
  </message>
  <message>
   <source>Draft: this comes from a small, quick run, so the figures and the choice may change. Before quoting it, run it at reporting size (“{size}”).</source>
   <translation>Provisoire : ceci vient d’une petite simulation rapide, et les chiffres comme le choix peuvent changer. Avant de la citer, relancez-la à la taille de publication (« {size} »).</translation>
  </message>
  <message>
   <source>Draw prices from their ranges</source>
   <translation>Tirer les prix dans leurs intervalles</translation>
  </message>
  <message>
   <source>Drawn beside the results. Prevalence is for ages 15 to 49. ART is a share of all infected people. Real coverage rose far above the freeze, which is a counterfactual after about 2010.</source>
   <translation>Tracés à côté des résultats. La prévalence est celle des 15 à 49 ans. Le TAR est une part de tous les infectés. La couverture réelle a largement dépassé le gel, qui est contrefactuel après 2010 environ.</translation>
  </message>
  <message>
   <source>Drawn from the tables, as they stand.</source>
   <translation>Tracé d’après les tableaux, tels qu’ils sont.</translation>
  </message>
  <message>
   <source>Drawn from the tables. A fitted value is the median of the fitted sets.</source>
   <translation>Tracé d’après les tableaux. Une valeur ajustée est la médiane des jeux ajustés.</translation>
  </message>
  <message>
   <source>Drift at the end of burn-in</source>
   <translation>Dérive à la fin du rodage</translation>
  </message>
  <message>
   <source>Drop-out</source>
   <translation>Abandon</translation>
  </message>
  <message>
   <source>Drugs and care for one person. Used only with HIV.</source>
   <translation>Médicaments et soins pour une personne. Ne sert qu’avec le VIH.</translation>
  </message>
  <message>
   <source>E&amp;xamples</source>
   <translation>E&amp;xemples</translation>
  </message>
  <message>
   <source>Each figure is this policy's less that of {reference}, undiscounted, so a negative one is a saving. For another policy, click its row under Policies.</source>
   <translation>Chaque chiffre est celui de cette politique moins celui de {reference}, sans actualisation : un chiffre négatif est une économie. Pour une autre politique, cliquez sur sa ligne dans Politiques.</translation>
  </message>
  <message>
   <source>Each input from its value to an alternative, in the scenario and the reference alike. The transition table is derived throughout, so that the printed one's errata are no effect.</source>
   <translation>Chaque entrée passe de sa valeur à une autre, dans le scénario comme dans la référence. La table de transition est toujours dérivée, pour que les errata de la table imprimée ne passent pas pour un effet.</translation>
  </message>
  <message>
   <source>Each multiplies a rate or chance of people without HIV. Clearance is of an infection with no lesion, persistent or not. Progression is every step up to CIN3, regression every step down or out, and CIN3 to cancer every phase of CIN3. Used only when HIV is on.</source>
   <translation>Chacun multiplie un taux ou une probabilité des personnes sans VIH. La clairance est celle d’une infection sans lésion, persistante ou non. La progression est chaque étape jusqu’à CIN3, la régression chaque étape en arrière ou vers la guérison, et le passage de CIN3 au cancer chaque phase de CIN3. Utilisé seulement quand le VIH est activé.</translation>
  </message>
  <message>
   <source>Each option is taken to reach the people that it aims at. One that was not compared could be better.</source>
   <translation>Chaque option est supposée atteindre la population qu’elle vise. Une option non comparée pourrait être meilleure.</translation>
  </message>
  <message>
   <source>Each person has a lifelong activity level. L0, who marry once and stay married, are whoever is left after L1, L2 and L3.</source>
   <translation>Chaque personne garde le même niveau d’activité toute sa vie. Les L0, qui se marient une fois et le restent, sont ceux qui ne sont ni L1, ni L2, ni L3.</translation>
  </message>
  <message>
   <source>Each run has {population:,} people.</source>
   <translation>Chaque simulation compte {population:,} personnes.</translation>
  </message>
  <message>
   <source>Each set against the data</source>
   <translation>Chaque jeu face aux données</translation>
  </message>
  <message>
   <source>Each set is one replicate.</source>
   <translation>Chaque jeu est une réplication.</translation>
  </message>
  <message>
   <source>Each ticked input is set to its two ends in turn, and then drawn at random.</source>
   <translation>Chaque entrée cochée prend tour à tour ses deux valeurs extrêmes, puis est tirée au hasard.</translation>
  </message>
  <message>
   <source>Each year of life counts alike, with no weight for its quality.</source>
   <translation>Chaque année de vie compte autant, sans pondération par sa qualité.</translation>
  </message>
  <message>
   <source>Early treatment</source>
   <translation>Traitement précoce</translation>
  </message>
  <message>
   <source>Earnings</source>
   <translation>Revenus</translation>
  </message>
  <message>
   <source>Earnings of {code} count as an amount, but look like a code for no answer.</source>
   <translation>Le revenu de {code} compte comme un montant, mais ressemble à un code de non-réponse.</translation>
  </message>
  <message>
   <source>Economics</source>
   <translation>Économie</translation>
  </message>
  <message>
   <source>Edit policy…</source>
   <translation>Modifier…</translation>
  </message>
  <message>
   <source>Edit the policy</source>
   <translation>Modifier la politique</translation>
  </message>
  <message>
   <source>Effect of engagement with patients and others affected by the study</source>
   <translation>Effet de la participation des patients et des autres personnes concernées</translation>
  </message>
  <message>
   <source>Effect of the model's structure</source>
   <translation>Effet de la structure du modèle</translation>
  </message>
  <message>
   <source>Effect of uncertainty</source>
   <translation>Effet de l’incertitude</translation>
  </message>
  <message>
   <source>Effect on</source>
   <translation>Effet sur</translation>
  </message>
  <message>
   <source>Effective rates of new partners. They also stand in for concurrency and network structure, so they cannot be compared with partner counts from surveys. Groups above the number of risk groups are ignored.</source>
   <translation>Taux effectifs de nouveaux partenaires. Ils représentent aussi les relations simultanées et la structure du réseau, et ne sont donc pas comparables aux nombres de partenaires des enquêtes. Les groupes au-delà du nombre de groupes de risque sont ignorés.</translation>
  </message>
  <message>
   <source>Effects of ART</source>
   <translation>Effets du TAR</translation>
  </message>
  <message>
   <source>Effects of HIV on HPV</source>
   <translation>Effets du VIH sur le VPH</translation>
  </message>
  <message>
   <source>Efficacy</source>
   <translation>Efficacité</translation>
  </message>
  <message>
   <source>Efficacy by product</source>
   <translation>Efficacité par produit</translation>
  </message>
  <message>
   <source>Efficacy of the vaccine, multiplier</source>
   <translation>Efficacité du vaccin, multiplicateur</translation>
  </message>
  <message>
   <source>Either way.</source>
   <translation>Dans les deux sens.</translation>
  </message>
  <message>
   <source>Elimination</source>
   <translation>Élimination</translation>
  </message>
  <message>
   <source>Elimination by</source>
   <translation>Élimination d’ici à</translation>
  </message>
  <message>
   <source>Elimination reached</source>
   <translation>Élimination atteinte</translation>
  </message>
  <message>
   <source>Elimination year</source>
   <translation>Année d’élimination</translation>
  </message>
  <message>
   <source>Employed</source>
   <translation>En emploi</translation>
  </message>
  <message>
   <source>Employment</source>
   <translation>Emploi</translation>
  </message>
  <message>
   <source>Empty: as many as in a casual partnership.</source>
   <translation>Vide : autant que dans une relation occasionnelle.</translation>
  </message>
  <message>
   <source>Empty: for life.</source>
   <translation>Vide : à vie.</translation>
  </message>
  <message>
   <source>Empty: the same as for costs.</source>
   <translation>Vide : le même que pour les coûts.</translation>
  </message>
  <message>
   <source>Empty: today's share.</source>
   <translation>Vide : la part actuelle.</translation>
  </message>
  <message>
   <source>End year</source>
   <translation>Année de fin</translation>
  </message>
  <message>
   <source>Enter only what you know better. The tables follow.</source>
   <translation>Ne saisissez que ce que vous connaissez mieux. Les tableaux suivent.</translation>
  </message>
  <message>
   <source>Entrants</source>
   <translation>Entrants</translation>
  </message>
  <message>
   <source>Entrants are needed up to it.</source>
   <translation>Il faut des entrants jusqu’à cette date.</translation>
  </message>
  <message>
   <source>Epidemic starts</source>
   <translation>Début de l’épidémie</translation>
  </message>
  <message>
   <source>Equal inputs have equal digests, and stagesim check prints a project's. With the same version, inputs and command, the results are the same.</source>
   <translation>Des entrées égales ont la même empreinte, et stagesim check affiche celle d’un projet. Avec la même version, les mêmes entrées et la même commande, les résultats sont identiques.</translation>
  </message>
  <message>
   <source>Equilibrium was not shown. {measured} {advice}</source>
   <translation>L’équilibre n’est pas établi. {measured} {advice}</translation>
  </message>
  <message>
   <source>Equilibrium was reached. {measured}</source>
   <translation>L’équilibre a été atteint. {measured}</translation>
  </message>
  <message>
   <source>Ever had sex (window)</source>
   <translation>Ont eu un rapport (fenêtre)</translation>
  </message>
  <message>
   <source>Every 5 years from 30 to 50</source>
   <translation>Tous les 5 ans, de 30 à 50 ans</translation>
  </message>
  <message>
   <source>Every gain and cost is a change from {reference}.</source>
   <translation>Tous les gains et les coûts sont des écarts par rapport à {reference}.</translation>
  </message>
  <message>
   <source>Every scenario</source>
   <translation>Tous les scénarios</translation>
  </message>
  <message>
   <source>Every scenario starts from the vaccination of {years}.</source>
   <translation>Tous les scénarios partent de la vaccination déjà réalisée ({years}).</translation>
  </message>
  <message>
   <source>Every vaccine</source>
   <translation>Tous les vaccins</translation>
  </message>
  <message>
   <source>Exact calculation</source>
   <translation>Calcul exact</translation>
  </message>
  <message>
   <source>Examples</source>
   <translation>Exemples</translation>
  </message>
  <message>
   <source>Excel workbooks</source>
   <translation>Classeurs Excel</translation>
  </message>
  <message>
   <source>Excision</source>
   <translation>Excision</translation>
  </message>
  <message>
   <source>Excisions</source>
   <translation>Excisions</translation>
  </message>
  <message>
   <source>Expected NAME=LOW:HIGH, but found '{text}'.</source>
   <translation>Il faut NOM=MIN:MAX, et non « {text} ».</translation>
  </message>
  <message>
   <source>Expected a CSV file, but it could not be read: {error}.</source>
   <translation>Il faut un fichier CSV, mais celui-ci est illisible : {error}.</translation>
  </message>
  <message>
   <source>Expected a StageSim project, but it holds no {name}.</source>
   <translation>Il faut un projet StageSim, mais celui-ci ne contient pas {name}.</translation>
  </message>
  <message>
   <source>Expected a Stata file, but this is not one, or it is damaged.</source>
   <translation>Il faut un fichier Stata, mais ce fichier n’en est pas un, ou il est endommagé.</translation>
  </message>
  <message>
   <source>Expected a file whose name ends in {names}.</source>
   <translation>Il faut un fichier dont le nom se termine par {names}.</translation>
  </message>
  <message>
   <source>Expected a header row from 1 to {last}.</source>
   <translation>La ligne des en-têtes doit être comprise entre 1 et {last}.</translation>
  </message>
  <message>
   <source>Expected a name ending in {workbook_suffix} or {project_suffix}.</source>
   <translation>Il faut un nom qui se termine par {workbook_suffix} ou {project_suffix}.</translation>
  </message>
  <message>
   <source>Expected a project file ({suffix}), a workbook ({suffixes}) or the name of an example ({names}).</source>
   <translation>Il faut un fichier de projet ({suffix}), un classeur ({suffixes}) ou le nom d’un exemple ({names}).</translation>
  </message>
  <message>
   <source>Expected a row for each person under the header, but found none.</source>
   <translation>Il faut une ligne par personne sous l’en-tête, mais il n’y en a aucune.</translation>
  </message>
  <message>
   <source>Expected a row of headings with rows of values under it.</source>
   <translation>Il faut une ligne d’en-têtes, suivie de lignes de valeurs.</translation>
  </message>
  <message>
   <source>Expected a sheet '{names}', but it is missing.</source>
   <translation>Il manque la feuille « {names} ».</translation>
  </message>
  <message>
   <source>Expected a survey file whose name ends in {names}.</source>
   <translation>Il faut un fichier d’enquête dont le nom se termine par {names}.</translation>
  </message>
  <message>
   <source>Expected a table's sheet, such as '{title}', but found none.</source>
   <translation>Il faut la feuille d’un tableau, par exemple « {title} », mais il n’y en a aucune.</translation>
  </message>
  <message>
   <source>Expected a workbook exported by StageSim, but the sheet '{title}' is missing.</source>
   <translation>Il faut un classeur exporté par StageSim, mais la feuille « {title} » manque.</translation>
  </message>
  <message>
   <source>Expected a workbook of inputs, but this one holds a run's results.</source>
   <translation>Il faut un classeur d’entrées, mais celui-ci contient les résultats d’une simulation.</translation>
  </message>
  <message>
   <source>Expected a year of elimination from {first} to {last}, when the run ends.</source>
   <translation>Il faut une année d’élimination comprise entre {first} et {last}, fin de la simulation.</translation>
  </message>
  <message>
   <source>Expected an Excel workbook or an OpenDocument spreadsheet, but this is not one, or it is damaged or has a password.</source>
   <translation>Il faut un classeur Excel ou OpenDocument, mais ce fichier n’en est pas un, ou il est endommagé ou protégé par un mot de passe.</translation>
  </message>
  <message>
   <source>Expected one CSV file in it, but found {count}. Unpack it, and import the file that you need.</source>
   <translation>Il doit contenir un seul fichier CSV, mais en contient {count}. Décompressez-le, puis importez le fichier voulu.</translation>
  </message>
  <message>
   <source>Expected one sheet '{title}', but found '{one}' and '{other}'.</source>
   <translation>Il faut une seule feuille « {title} », mais il y a « {one} » et « {other} ».</translation>
  </message>
  <message>
   <source>Expected one sheet of records, but found {titles}.</source>
   <translation>Il faut une seule feuille d’enregistrements, et non {titles}.</translation>
  </message>
  <message>
   <source>Expected one sheet, or one named '{title}', but found {count}.</source>
   <translation>Il faut une seule feuille, ou une feuille nommée « {title} », mais il y en a {count}.</translation>
  </message>
  <message>
   <source>Expected rows under the header, but found none.</source>
   <translation>Il faut des lignes sous l’en-tête, mais il n’y en a aucune.</translation>
  </message>
  <message>
   <source>Expected something to vary, and each thing only once.</source>
   <translation>Il faut quelque chose à faire varier, et chaque chose une seule fois.</translation>
  </message>
  <message>
   <source>Expected the table '{title}' in {name}, but that is missing.</source>
   <translation>Il manque le fichier {name}, qui contient le tableau « {title} ».</translation>
  </message>
  <message>
   <source>Expected {expected} or {missing} as the meaning of '{name}' in the column '{column}', but found '{found}'.</source>
   <translation>Il faut {expected} ou {missing} comme sens de « {name} » dans la colonne « {column} », et non « {found} ».</translation>
  </message>
  <message>
   <source>Expected {expected}, but this is not one, or it is damaged.</source>
   <translation>Il faut {expected}, mais ce fichier n’en est pas un, ou il est endommagé.</translation>
  </message>
  <message>
   <source>Expected {name}, but that is missing.</source>
   <translation>Il manque le fichier {name}.</translation>
  </message>
  <message>
   <source>Expected {what}, such as {known}, but found '{name}'.</source>
   <translation>Il faut {what}, par exemple {known}, et non « {name} ».</translation>
  </message>
  <message>
   <source>Exponentially distributed. Used only with spells.</source>
   <translation>De loi exponentielle. Utilisé seulement avec des périodes.</translation>
  </message>
  <message>
   <source>Export &amp;results…</source>
   <translation>Exporter les &amp;résultats…</translation>
  </message>
  <message>
   <source>Export to Excel</source>
   <translation>Exporter vers Excel</translation>
  </message>
  <message>
   <source>Export…</source>
   <translation>Exporter…</translation>
  </message>
  <message>
   <source>Extendedly dominated</source>
   <translation>Dominance étendue</translation>
  </message>
  <message>
   <source>Extra cost</source>
   <translation>Surcoût</translation>
  </message>
  <message>
   <source>Extra cost to the government</source>
   <translation>Surcoût pour l’État</translation>
  </message>
  <message>
   <source>Extra cost, US$</source>
   <translation>Surcoût, $ US</translation>
  </message>
  <message>
   <source>Extra cost, million US$</source>
   <translation>Surcoût, millions de $ US</translation>
  </message>
  <message>
   <source>Extra cost, running</source>
   <translation>Surcoût, cumul</translation>
  </message>
  <message>
   <source>Extra deaths on ART</source>
   <translation>Surmortalité sous TAR</translation>
  </message>
  <message>
   <source>Extra deaths on ART, early policy</source>
   <translation>Surmortalité sous TAR, politique précoce</translation>
  </message>
  <message>
   <source>Extra deaths on ART, multiplier (the paper's)</source>
   <translation>Surmortalité sous TAR, multiplicateur (selon l’article)</translation>
  </message>
  <message>
   <source>Extra deaths, asymptomatic</source>
   <translation>Surmortalité, asymptomatiques</translation>
  </message>
  <message>
   <source>Extra doses</source>
   <translation>Doses en plus</translation>
  </message>
  <message>
   <source>Extra people vaccinated</source>
   <translation>Personnes vaccinées en plus</translation>
  </message>
  <message>
   <source>Fall in 16/18</source>
   <translation>Baisse de 16/18</translation>
  </message>
  <message>
   <source>Fall in incidence</source>
   <translation>Baisse de l’incidence</translation>
  </message>
  <message>
   <source>Female</source>
   <translation>Femmes</translation>
  </message>
  <message>
   <source>Figure</source>
   <translation>Chiffre</translation>
  </message>
  <message>
   <source>Figures are against {reference}. The yearly cost is the government's, undiscounted.</source>
   <translation>Les chiffres s’entendent par rapport à {reference}. Le coût annuel est celui de l’État, sans actualisation.</translation>
  </message>
  <message>
   <source>Figures over the fit window include the vaccination so far, which calibration leaves out. Infection in young women may lie a little below the fit.</source>
   <translation>Les chiffres de la fenêtre d’ajustement incluent la vaccination déjà réalisée, que la calibration laisse de côté. L’infection chez les jeunes femmes peut être un peu inférieure à l’ajustement.</translation>
  </message>
  <message>
   <source>Filter</source>
   <translation>Filtrer</translation>
  </message>
  <message>
   <source>Find</source>
   <translation>Chercher</translation>
  </message>
  <message>
   <source>Find in this page</source>
   <translation>Chercher dans cette page</translation>
  </message>
  <message>
   <source>Find the best buy</source>
   <translation>Trouver le meilleur achat</translation>
  </message>
  <message>
   <source>Find the best buy to take it up.</source>
   <translation>« Trouver le meilleur achat » l’adopte, après vérification.</translation>
  </message>
  <message>
   <source>First dose</source>
   <translation>Première dose</translation>
  </message>
  <message>
   <source>First infected</source>
   <translation>Premières infectées</translation>
  </message>
  <message>
   <source>First line</source>
   <translation>Première ligne</translation>
  </message>
  <message>
   <source>First test within</source>
   <translation>Premier test sous</translation>
  </message>
  <message>
   <source>First year reported</source>
   <translation>Première année présentée</translation>
  </message>
  <message>
   <source>Fit</source>
   <translation>Ajustement</translation>
  </message>
  <message>
   <source>Fit again</source>
   <translation>Recalibrer</translation>
  </message>
  <message>
   <source>Fit score</source>
   <translation>Score d’ajustement</translation>
  </message>
  <message>
   <source>Fit to targets</source>
   <translation>Ajustement aux cibles</translation>
  </message>
  <message>
   <source>Fit window</source>
   <translation>Fenêtre d’ajustement</translation>
  </message>
  <message>
   <source>Fit window ends in</source>
   <translation>Fin de la fenêtre d’ajustement</translation>
  </message>
  <message>
   <source>Fitted inputs, at most</source>
   <translation>Paramètres ajustés, au plus</translation>
  </message>
  <message>
   <source>Fitted sets</source>
   <translation>Jeux ajustés</translation>
  </message>
  <message>
   <source>Fitted sets or, with none, runs with other seeds.</source>
   <translation>Jeux ajustés ou, à défaut, simulations avec d’autres graines.</translation>
  </message>
  <message>
   <source>Fitted values</source>
   <translation>Valeurs ajustées</translation>
  </message>
  <message>
   <source>Fitted values against their priors</source>
   <translation>Valeurs ajustées et intervalles a priori</translation>
  </message>
  <message>
   <source>Fitting sets to find.</source>
   <translation>Nombre de jeux ajustés à trouver.</translation>
  </message>
  <message>
   <source>Five-year incidence</source>
   <translation>Incidence sur cinq ans</translation>
  </message>
  <message>
   <source>Fold away</source>
   <translation>Replier</translation>
  </message>
  <message>
   <source>Folder for the results</source>
   <translation>Dossier des résultats</translation>
  </message>
  <message>
   <source>Folds the inputs to a strip, to give the results room.</source>
   <translation>Replie les entrées en une bande, pour laisser la place aux résultats.</translation>
  </message>
  <message>
   <source>For L0 to L2.</source>
   <translation>Pour L0 à L2.</translation>
  </message>
  <message>
   <source>For L0 to L2. The rate then falls to 0 at 80.</source>
   <translation>Pour L0 à L2. Le taux tombe ensuite à 0 à 80 ans.</translation>
  </message>
  <message>
   <source>For a scenario that asks what happens if a programme's single dose does not last for life.</source>
   <translation>Pour un scénario qui examine le cas où la dose unique d’un programme ne protège pas à vie.</translation>
  </message>
  <message>
   <source>For all who need ART and get it, under early treatment.</source>
   <translation>Pour tous ceux qui ont besoin du TAR et le reçoivent, avec le traitement précoce.</translation>
  </message>
  <message>
   <source>For an HPV survey, give its prevalence, its ages and its size.</source>
   <translation>Pour une enquête sur le VPH, donnez sa prévalence, ses âges et son effectif.</translation>
  </message>
  <message>
   <source>For bands, the chance of being the best value, and the value of information.</source>
   <translation>Pour les bandes, la probabilité d’être le plus efficient et la valeur de l’information.</translation>
  </message>
  <message>
   <source>For costs and output alike. 0.03 is 3%.</source>
   <translation>Pour les coûts comme pour la production. 0,03 vaut 3 %.</translation>
  </message>
  <message>
   <source>For each woman who is treated.</source>
   <translation>Pour chaque femme traitée.</translation>
  </message>
  <message>
   <source>For one dose, before wastage.</source>
   <translation>Pour une dose, hors pertes.</translation>
  </message>
  <message>
   <source>For one dose, wastage included. Empty: each has its own, in 'Vaccine prices'.</source>
   <translation>Pour une dose, pertes comprises. Vide : chacun a le sien, dans « Prix des vaccins ».</translation>
  </message>
  <message>
   <source>For one patient.</source>
   <translation>Pour un patient.</translation>
  </message>
  <message>
   <source>For one procedure.</source>
   <translation>Pour un acte.</translation>
  </message>
  <message>
   <source>For one procedure. Today's screening treats in this way.</source>
   <translation>Pour un acte. Le dépistage actuel traite ainsi.</translation>
  </message>
  <message>
   <source>For the authors to complete.</source>
   <translation>À compléter par les auteurs.</translation>
  </message>
  <message>
   <source>For the cost per life-year gained. Costs take the reference scenario's discount rate.</source>
   <translation>Pour le coût par année de vie gagnée. Les coûts prennent le taux d’actualisation du scénario de référence.</translation>
  </message>
  <message>
   <source>For the decision and value for money, in the same dollars as the threshold. ART has become far cheaper since the years whose costs are set against output.</source>
   <translation>Pour la décision et l’analyse coût-efficacité, dans les mêmes dollars que le seuil. Le TAR est devenu bien moins cher depuis les années dont les coûts sont comparés à la production.</translation>
  </message>
  <message>
   <source>For the first step from the base year. Calibration solves for each that is given.</source>
   <translation>Pour la première période à partir de l’année de base. La calibration résout chacune de celles qui sont données.</translation>
  </message>
  <message>
   <source>For this question the search points to {package}, which this run has not compared.</source>
   <translation>Pour cette question, la recherche désigne {package}, que cette simulation n’a pas comparé.</translation>
  </message>
  <message>
   <source>For those who need ART and get it, on top of background deaths.</source>
   <translation>Pour ceux qui ont besoin du TAR et le reçoivent, en plus de la mortalité de fond.</translation>
  </message>
  <message>
   <source>For type 16. Other types multiply it by their relative rate from infection to CIN1.</source>
   <translation>Pour le type 16. Les autres types le multiplient par leur taux relatif de l’infection à CIN1.</translation>
  </message>
  <message>
   <source>For type 16. Other types multiply it by their relative rate of clearance.</source>
   <translation>Pour le type 16. Les autres types le multiplient par leur taux relatif de clairance.</translation>
  </message>
  <message>
   <source>For type 16. Other types multiply it by their relative rate.</source>
   <translation>Pour le type 16. Les autres types multiplient cette valeur par leur taux relatif.</translation>
  </message>
  <message>
   <source>For type 16. Other types multiply it by their relative rate. Types 6 and 11 never pass CIN1.</source>
   <translation>Pour le type 16. Les autres types multiplient cette valeur par leur taux relatif. Les types 6 et 11 ne dépassent jamais CIN1.</translation>
  </message>
  <message>
   <source>For validation, and never fitted. Ages and times are in years, and the rest are shares. A modelled figure is another model's result, and not an observation.</source>
   <translation>Pour la validation, et jamais ajusté. Les âges et les durées sont en années, et le reste en proportions. Un chiffre modélisé est le résultat d’un autre modèle, et non une observation.</translation>
  </message>
  <message>
   <source>For validation, and never fitted. Partners in 12 months are of everyone aged 15 to 24. Lifetime partners are of people aged 15 to 49 who have had sex. Clients are sex workers'.</source>
   <translation>Pour la validation, jamais pour l’ajustement. Les partenaires sur 12 mois sont ceux de tous les 15 à 24 ans. Les partenaires sur la vie sont ceux des 15 à 49 ans qui ont déjà eu un rapport. Les clients sont ceux des travailleuses du sexe.</translation>
  </message>
  <message>
   <source>For {component}, '{label}' ({name}), expected one or more of: {known}.</source>
   <translation>Pour {component}, « {label} » ({name}), il faut au moins une de ces options : {known}.</translation>
  </message>
  <message>
   <source>For {cost} a year, {policy} would avert a further {deaths}.</source>
   <translation>Pour {cost} par an, {policy} éviterait encore {deaths}.</translation>
  </message>
  <message>
   <source>Format version</source>
   <translation>Version du format</translation>
  </message>
  <message>
   <source>Found: {unit}</source>
   <translation>Trouvée : {unit}</translation>
  </message>
  <message>
   <source>Free some space, or choose another disk.</source>
   <translation>Libérez de l’espace, ou choisissez un autre disque.</translation>
  </message>
  <message>
   <source>Frequency of sex</source>
   <translation>Fréquence des rapports</translation>
  </message>
  <message>
   <source>From</source>
   <translation>De</translation>
  </message>
  <message>
   <source>From Excel</source>
   <translation>D’Excel</translation>
  </message>
  <message>
   <source>From a partner in the acute stage.</source>
   <translation>Par un partenaire au stade aigu.</translation>
  </message>
  <message>
   <source>From a partner in the late stage.</source>
   <translation>Par un partenaire au stade tardif.</translation>
  </message>
  <message>
   <source>From a partner in the latent stage.</source>
   <translation>Par un partenaire au stade latent.</translation>
  </message>
  <message>
   <source>From a region or another place</source>
   <translation>D’une région ou d’un autre lieu</translation>
  </message>
  <message>
   <source>From age</source>
   <translation>Premier âge</translation>
  </message>
  <message>
   <source>From one completed round to the next routine test.</source>
   <translation>De la fin d’un cycle au test de routine suivant.</translation>
  </message>
  <message>
   <source>From one group to the next: 0.1 is 10% more.</source>
   <translation>D’un groupe au suivant : 0,1 signifie 10 % de plus.</translation>
  </message>
  <message>
   <source>From the acute stage</source>
   <translation>Dues au stade aigu</translation>
  </message>
  <message>
   <source>From the late stage</source>
   <translation>Dues au stade tardif</translation>
  </message>
  <message>
   <source>From the latent stage</source>
   <translation>Dues au stade latent</translation>
  </message>
  <message>
   <source>From the policy year on. The base tables are the aid freeze, and scenarios choose others.</source>
   <translation>À partir de l’année de la politique. Les tableaux de base sont le gel de l’aide, et les scénarios en choisissent d’autres.</translation>
  </message>
  <message>
   <source>From the stage</source>
   <translation>Dès le stade</translation>
  </message>
  <message>
   <source>From {first_year}, costs are discounted at {costs} a year and {label} at {effects}. Differences are from {name}. An ICER is against the next cheapest scenario on the frontier. {caveat}</source>
   <translation>À partir de {first_year}, les coûts sont actualisés à {costs} par an et les {label} à {effects}. Les écarts sont calculés par rapport à {name}. Un RDCR se rapporte au scénario immédiatement moins cher sur la frontière d’efficience. {caveat}</translation>
  </message>
  <message>
   <source>From {x_from:g}</source>
   <translation>À partir de {x_from:g}</translation>
  </message>
  <message>
   <source>From {year:g}</source>
   <translation>À partir de {year:g}</translation>
  </message>
  <message>
   <source>From {year:g} to {last:g}</source>
   <translation>De {year:g} à {last:g}</translation>
  </message>
  <message>
   <source>From {year:g}, treat cancers, reaching {shares}.</source>
   <translation>À partir de {year:g}, traiter les cancers, pour atteindre {shares}.</translation>
  </message>
  <message>
   <source>Frontier</source>
   <translation>Frontière</translation>
  </message>
  <message>
   <source>Frozen, or the start of the rise.</source>
   <translation>Gelée, ou point de départ de la hausse.</translation>
  </message>
  <message>
   <source>GDP gain</source>
   <translation>Gain de PIB</translation>
  </message>
  <message>
   <source>GDP gain less cost</source>
   <translation>Gain de PIB moins le coût</translation>
  </message>
  <message>
   <source>GDP gain over extra cost</source>
   <translation>gain de PIB sur surcoût</translation>
  </message>
  <message>
   <source>GDP gain, running</source>
   <translation>Gain de PIB, cumul</translation>
  </message>
  <message>
   <source>Gap</source>
   <translation>Écart</translation>
  </message>
  <message>
   <source>Gardasil 4</source>
   <translation>Gardasil 4</translation>
  </message>
  <message>
   <source>Gardasil 9</source>
   <translation>Gardasil 9</translation>
  </message>
  <message>
   <source>Genotyping tests</source>
   <translation>Génotypages</translation>
  </message>
  <message>
   <source>Girls</source>
   <translation>Filles</translation>
  </message>
  <message>
   <source>Girls and boys</source>
   <translation>Filles et garçons</translation>
  </message>
  <message>
   <source>Girls who get a first dose</source>
   <translation>Filles recevant une première dose</translation>
  </message>
  <message>
   <source>Give a budget, and StageSim will search for the package that buys most.</source>
   <translation>Indiquez un budget, et StageSim cherchera le paquet qui apporte le plus de santé.</translation>
  </message>
  <message>
   <source>Give a budget, or a threshold on the Costs tab, to see which policy to choose.</source>
   <translation>Indiquez un budget, ou un seuil dans l’onglet Coûts, pour savoir quelle politique choisir.</translation>
  </message>
  <message>
   <source>Give a target in the table 'Calibration targets', on the Targets tab.</source>
   <translation>Donnez une cible dans le tableau « Cibles de calibration » de l’onglet Cibles.</translation>
  </message>
  <message>
   <source>Give a threshold on the Costs tab, to see which scenario is the best value.</source>
   <translation>Donnez un seuil dans l’onglet Coûts pour voir quel scénario est le plus efficient.</translation>
  </message>
  <message>
   <source>Give some values a prior range.</source>
   <translation>Donnez un intervalle a priori à quelques valeurs.</translation>
  </message>
  <message>
   <source>Give the output per worker, or else GDP and the number employed. These inputs are not the paper's.</source>
   <translation>Donnez la production par travailleur, ou bien le PIB et le nombre de personnes en emploi. Ces entrées ne sont pas celles de l’article.</translation>
  </message>
  <message>
   <source>Give the place a name of its own, other than {name}.</source>
   <translation>Donnez à ce lieu son propre nom, autre que {name}.</translation>
  </message>
  <message>
   <source>Give the place's share of the population or its number, not both.</source>
   <translation>Donnez la part de la population ou le nombre d’habitants, pas les deux.</translation>
  </message>
  <message>
   <source>Give these prices on the Costs tab: {prices}.</source>
   <translation>Donnez ces prix dans l’onglet Coûts : {prices}.</translation>
  </message>
  <message>
   <source>Giving a dose</source>
   <translation>Administration d’une dose</translation>
  </message>
  <message>
   <source>Go to calibration</source>
   <translation>Aller à la calibration</translation>
  </message>
  <message>
   <source>Go to the &amp;next problem</source>
   <translation>Aller au problème sui&amp;vant</translation>
  </message>
  <message>
   <source>Go to the other &amp;pane</source>
   <translation>Passer à l’autre &amp;volet</translation>
  </message>
  <message>
   <source>Going on from {count:,} saved runs.</source>
   <translation>Reprise après {count:,} simulations enregistrées.</translation>
  </message>
  <message>
   <source>Government's annual cost</source>
   <translation>Coût annuel pour l’État</translation>
  </message>
  <message>
   <source>Government's budget impact</source>
   <translation>Impact budgétaire pour l’État</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>Groupe</translation>
  </message>
  <message>
   <source>Group sizes</source>
   <translation>Taille des groupes</translation>
  </message>
  <message>
   <source>Groups and mixing</source>
   <translation>Groupes et mélange</translation>
  </message>
  <message>
   <source>Growth of costs</source>
   <translation>Croissance des coûts</translation>
  </message>
  <message>
   <source>Growth of need with age</source>
   <translation>Hausse du besoin avec l’âge</translation>
  </message>
  <message>
   <source>Growth of output per worker</source>
   <translation>Croissance de la production par travailleur</translation>
  </message>
  <message>
   <source>HIV</source>
   <translation>VIH</translation>
  </message>
  <message>
   <source>HIV and cancer</source>
   <translation>VIH et cancer</translation>
  </message>
  <message>
   <source>HIV arrives in</source>
   <translation>Arrivée du VIH</translation>
  </message>
  <message>
   <source>HIV by stage of infection</source>
   <translation>VIH selon le stade de l’infection</translation>
  </message>
  <message>
   <source>HIV deaths</source>
   <translation>Décès dus au VIH</translation>
  </message>
  <message>
   <source>HIV deaths averted</source>
   <translation>Décès dus au VIH évités</translation>
  </message>
  <message>
   <source>HIV deaths averted, running</source>
   <translation>Décès dus au VIH évités, cumul</translation>
  </message>
  <message>
   <source>HIV deaths on ART</source>
   <translation>Décès dus au VIH sous TAR</translation>
  </message>
  <message>
   <source>HIV deaths under each policy</source>
   <translation>Décès dus au VIH selon la politique</translation>
  </message>
  <message>
   <source>HIV estimates</source>
   <translation>Estimations du VIH</translation>
  </message>
  <message>
   <source>HIV incidence</source>
   <translation>Incidence du VIH</translation>
  </message>
  <message>
   <source>HIV incidence at 15 to 49</source>
   <translation>Incidence du VIH de 15 à 49 ans</translation>
  </message>
  <message>
   <source>HIV infections</source>
   <translation>Infections à VIH</translation>
  </message>
  <message>
   <source>HIV infections averted</source>
   <translation>Infections à VIH évitées</translation>
  </message>
  <message>
   <source>HIV infections averted, running</source>
   <translation>Infections à VIH évitées, cumul</translation>
  </message>
  <message>
   <source>HIV infections by the source's stage</source>
   <translation>Infections à VIH selon le stade de la source</translation>
  </message>
  <message>
   <source>HIV is left out, though {share:.1%} of adults had it in {year}. Its part in cervical cancer is held constant.</source>
   <translation>Le VIH n’est pas modélisé, alors qu’il touchait {share:.1%} des adultes en {year}. Sa part dans le cancer du col est tenue pour constante.</translation>
  </message>
  <message>
   <source>HIV is on</source>
   <translation>VIH activé</translation>
  </message>
  <message>
   <source>HIV kills</source>
   <translation>Le VIH tue</translation>
  </message>
  <message>
   <source>HIV on or off</source>
   <translation>Avec ou sans VIH</translation>
  </message>
  <message>
   <source>HIV prevalence</source>
   <translation>Prévalence du VIH</translation>
  </message>
  <message>
   <source>HIV prevalence at 15 to 49</source>
   <translation>Prévalence du VIH de 15 à 49 ans</translation>
  </message>
  <message>
   <source>HIV prevalence by sex</source>
   <translation>Prévalence du VIH selon le sexe</translation>
  </message>
  <message>
   <source>HIV prevalence targets</source>
   <translation>Cibles de prévalence du VIH</translation>
  </message>
  <message>
   <source>HIV treatment policy</source>
   <translation>Politique de traitement du VIH</translation>
  </message>
  <message>
   <source>HIV, acute or latent: weight</source>
   <translation>VIH, aigu ou latent : poids</translation>
  </message>
  <message>
   <source>HIV, late: weight</source>
   <translation>VIH, tardif : poids</translation>
  </message>
  <message>
   <source>HIV, on ART: weight</source>
   <translation>VIH, sous TAR : poids</translation>
  </message>
  <message>
   <source>HPV 16/18 prevalence</source>
   <translation>Prévalence du VPH 16/18</translation>
  </message>
  <message>
   <source>HPV 16/18 prevalence by age</source>
   <translation>Prévalence du VPH 16/18 par âge</translation>
  </message>
  <message>
   <source>HPV DNA</source>
   <translation>ADN-VPH</translation>
  </message>
  <message>
   <source>HPV DNA test</source>
   <translation>Test ADN-VPH</translation>
  </message>
  <message>
   <source>HPV DNA tests</source>
   <translation>Tests ADN-VPH</translation>
  </message>
  <message>
   <source>HPV and cervical cancer</source>
   <translation>VPH et cancer du col de l’utérus</translation>
  </message>
  <message>
   <source>HPV and first sex</source>
   <translation>VPH et premier rapport</translation>
  </message>
  <message>
   <source>HPV by HIV status (window)</source>
   <translation>VPH selon le statut VIH (fenêtre)</translation>
  </message>
  <message>
   <source>HPV in men</source>
   <translation>VPH chez les hommes</translation>
  </message>
  <message>
   <source>HPV in women who sell sex</source>
   <translation>VPH chez les travailleuses du sexe</translation>
  </message>
  <message>
   <source>HPV incidence</source>
   <translation>Incidence du VPH</translation>
  </message>
  <message>
   <source>HPV incidence (window)</source>
   <translation>Incidence du VPH (fenêtre)</translation>
  </message>
  <message>
   <source>HPV prevalence</source>
   <translation>Prévalence du VPH</translation>
  </message>
  <message>
   <source>HPV prevalence (window)</source>
   <translation>Prévalence du VPH (fenêtre)</translation>
  </message>
  <message>
   <source>HPV prevalence surveys</source>
   <translation>Enquêtes de prévalence du VPH</translation>
  </message>
  <message>
   <source>HPV prevalence targets</source>
   <translation>Cibles de prévalence du VPH</translation>
  </message>
  <message>
   <source>HPV self-sample</source>
   <translation>Auto-prélèvement VPH</translation>
  </message>
  <message>
   <source>HPV self-samples</source>
   <translation>Auto-prélèvements VPH</translation>
  </message>
  <message>
   <source>HPV type</source>
   <translation>Type de VPH</translation>
  </message>
  <message>
   <source>HRC</source>
   <translation>HRC</translation>
  </message>
  <message>
   <source>HRC is types 31, 33, 45, 52 and 58. HRNC is types 35, 39, 51, 56, 59, 66, 68, 73 and 82.</source>
   <translation>HRC désigne les types 31, 33, 45, 52 et 58. HRNC désigne les types 35, 39, 51, 56, 59, 66, 68, 73 et 82.</translation>
  </message>
  <message>
   <source>HRC: high-risk types 31, 33, 45, 52 and 58. HRNC: the other high-risk types.</source>
   <translation>HRC : types à haut risque 31, 33, 45, 52 et 58. HRNC : les autres types à haut risque.</translation>
  </message>
  <message>
   <source>HRNC</source>
   <translation>HRNC</translation>
  </message>
  <message>
   <source>HSIL</source>
   <translation>HSIL</translation>
  </message>
  <message>
   <source>HSIL or worse</source>
   <translation>HSIL ou plus</translation>
  </message>
  <message>
   <source>HSV-2 raises infectiousness</source>
   <translation>Le HSV-2 accroît la contagiosité</translation>
  </message>
  <message>
   <source>Have had sex</source>
   <translation>Ont eu un rapport</translation>
  </message>
  <message>
   <source>Have the cofactor</source>
   <translation>Ont le cofacteur</translation>
  </message>
  <message>
   <source>Headings in row</source>
   <translation>En-têtes à la ligne</translation>
  </message>
  <message>
   <source>Headline results</source>
   <translation>Principaux résultats</translation>
  </message>
  <message>
   <source>Headline shares are of the infections from {first} to {last}.</source>
   <translation>Les parts principales portent sur les infections de {first} à {last}.</translation>
  </message>
  <message>
   <source>Headline shares by stage</source>
   <translation>Parts principales par stade</translation>
  </message>
  <message>
   <source>Health economic analysis plan</source>
   <translation>Plan d’analyse médico-économique</translation>
  </message>
  <message>
   <source>Her age when she caught the type, and the delay until her cancer began.</source>
   <translation>Son âge quand elle a contracté le type, et le délai jusqu’au début de son cancer.</translation>
  </message>
  <message>
   <source>Her first test falls evenly in this many years from the starting age.</source>
   <translation>Son premier test tombe uniformément dans ce nombre d’années après l’âge de début.</translation>
  </message>
  <message>
   <source>Herd effect in women</source>
   <translation>Effet de groupe chez les femmes</translation>
  </message>
  <message>
   <source>Hide details</source>
   <translation>Masquer les détails</translation>
  </message>
  <message>
   <source>High</source>
   <translation>Max.</translation>
  </message>
  <message>
   <source>High-risk</source>
   <translation>Haut risque</translation>
  </message>
  <message>
   <source>High-risk HPV</source>
   <translation>VPH à haut risque</translation>
  </message>
  <message>
   <source>High-risk HPV by HIV status</source>
   <translation>VPH à haut risque selon le statut VIH</translation>
  </message>
  <message>
   <source>High-risk HPV prevalence</source>
   <translation>Prévalence du VPH à haut risque</translation>
  </message>
  <message>
   <source>High-risk HPV prevalence by age</source>
   <translation>Prévalence du VPH à haut risque par âge</translation>
  </message>
  <message>
   <source>Holds {expected}.</source>
   <translation>Admet {expected}.</translation>
  </message>
  <message>
   <source>How far to trust it</source>
   <translation>Dans quelle mesure s’y fier</translation>
  </message>
  <message>
   <source>How good the data are</source>
   <translation>Qualité des données</translation>
  </message>
  <message>
   <source>How often the women who are ever screened attend. An empty interval means once in a lifetime.</source>
   <translation>La fréquence à laquelle viennent les femmes dépistées au moins une fois. Un intervalle vide signifie une fois dans la vie.</translation>
  </message>
  <message>
   <source>How the value was obtained.</source>
   <translation>Comment la valeur a été obtenue.</translation>
  </message>
  <message>
   <source>How to repeat it</source>
   <translation>Comment le reproduire</translation>
  </message>
  <message>
   <source>How well and how long a programme's course protects. One dose that has a rate of waning and no years starts to wane after 20.</source>
   <translation>Le degré et la durée de la protection du schéma vaccinal d’un programme. Avec un taux de déclin mais sans durée, une dose commence à décliner après 20 ans.</translation>
  </message>
  <message>
   <source>How well and how long the vaccination so far protects. It is the same in every scenario.</source>
   <translation>Le degré et la durée de la protection de la vaccination déjà réalisée. Ils sont les mêmes dans tous les scénarios.</translation>
  </message>
  <message>
   <source>How well the model matches this place has not been scored.</source>
   <translation>L’accord du modèle avec les données locales n’a pas été noté.</translation>
  </message>
  <message>
   <source>ICER, US$</source>
   <translation>RDCR, $ US</translation>
  </message>
  <message>
   <source>ICER: the incremental cost-effectiveness ratio. A dominated scenario costs more and gains no more than another. An extendedly dominated one is worse value than a mix of two others.</source>
   <translation>RDCR : ratio différentiel coût-résultat (ICER). Un scénario dominé coûte plus qu’un autre sans apporter davantage. Il y a dominance étendue quand une combinaison de deux autres est plus efficiente.</translation>
  </message>
  <message>
   <source>If fewer women than this sell sex at one time, uncounted stand-ins are simulated beside them, up to 19 each. That cuts noise and leaves the mean as in a large population.</source>
   <translation>Si moins de femmes que ce nombre vendent des rapports à un moment donné, des doublures non comptées sont simulées à leurs côtés, jusqu’à 19 chacune. Cela réduit le bruit et laisse la moyenne d’une grande population.</translation>
  </message>
  <message>
   <source>If not, L3 women sell sex from their debut on, and L3 men are clients for life.</source>
   <translation>Sinon, les femmes L3 vendent des rapports dès leur premier rapport, et les hommes L3 sont clients à vie.</translation>
  </message>
  <message>
   <source>If not, the late stage lasts for life.</source>
   <translation>Sinon, le stade tardif dure toute la vie.</translation>
  </message>
  <message>
   <source>If not, this table has no effect.</source>
   <translation>Sinon, ce tableau est sans effet.</translation>
  </message>
  <message>
   <source>Ignore</source>
   <translation>Ignorer</translation>
  </message>
  <message>
   <source>Immune</source>
   <translation>Immunité</translation>
  </message>
  <message>
   <source>Immunity on clearing, men</source>
   <translation>Immunité après clairance, hommes</translation>
  </message>
  <message>
   <source>Immunity on clearing, women</source>
   <translation>Immunité après clairance, femmes</translation>
  </message>
  <message>
   <source>Impact</source>
   <translation>Impact</translation>
  </message>
  <message>
   <source>Import</source>
   <translation>Importer</translation>
  </message>
  <message>
   <source>Import from Excel</source>
   <translation>Importer d’Excel</translation>
  </message>
  <message>
   <source>Import rows…</source>
   <translation>Importer…</translation>
  </message>
  <message>
   <source>Import {name}</source>
   <translation>Importer {name}</translation>
  </message>
  <message>
   <source>Imported {name}.</source>
   <translation>{name} a été importé.</translation>
  </message>
  <message>
   <source>In US dollars at constant prices. These inputs are not the paper's. They are set against output. Value for money uses them too, unless it has a recent cost of ART.</source>
   <translation>En dollars US à prix constants. Ces entrées ne sont pas celles de l’article. Elles sont comparées à la production. L’analyse coût-efficacité les utilise aussi, sauf si un coût récent du TAR est donné.</translation>
  </message>
  <message>
   <source>In a programme, a woman with cancer is diagnosed when she comes for treatment of a lesion.</source>
   <translation>Dans un programme, le cancer d’une femme est diagnostiqué quand elle vient faire traiter une lésion.</translation>
  </message>
  <message>
   <source>In a stable partnership</source>
   <translation>En relation stable</translation>
  </message>
  <message>
   <source>In all these runs {values}.</source>
   <translation>Dans toutes ces simulations, {values}.</translation>
  </message>
  <message>
   <source>In at least one simulation, these HPV types died out, for a time or for good: {names}. In a small population that can be chance.</source>
   <translation>Dans au moins une simulation, ces types de VPH ont disparu, pour un temps ou pour de bon : {names}. Dans une petite population, cela peut tenir au hasard.</translation>
  </message>
  <message>
   <source>In at least one simulation, these types of the vaccine died out: {names}.</source>
   <translation>Dans au moins une simulation, ces types couverts par le vaccin ont disparu : {names}.</translation>
  </message>
  <message>
   <source>In budget?</source>
   <translation>Dans le budget ?</translation>
  </message>
  <message>
   <source>In each Monte Carlo analysis.</source>
   <translation>Dans chaque analyse de Monte-Carlo.</translation>
  </message>
  <message>
   <source>In five years</source>
   <translation>En cinq ans</translation>
  </message>
  <message>
   <source>In it, later years count for less: by {costs} a year for money, and {health} for health.</source>
   <translation>Les années lointaines y comptent moins : de {costs} par an pour l’argent, et de {health} pour la santé.</translation>
  </message>
  <message>
   <source>In it, later years count for {rate} less each year.</source>
   <translation>Chaque année y compte {rate} de moins que la précédente.</translation>
  </message>
  <message>
   <source>In need of ART</source>
   <translation>Éligibles au TAR</translation>
  </message>
  <message>
   <source>In need of ART after five years</source>
   <translation>Éligibles au TAR après cinq ans</translation>
  </message>
  <message>
   <source>In need,
untreated</source>
   <translation>Éligibles,
non traités</translation>
  </message>
  <message>
   <source>In short</source>
   <translation>En bref</translation>
  </message>
  <message>
   <source>In the base tables</source>
   <translation>Dans les tableaux de base</translation>
  </message>
  <message>
   <source>In the base tables: {value}.</source>
   <translation>Dans les tableaux de base : {value}.</translation>
  </message>
  <message>
   <source>In the base year, AIDS included. In each row give either the chance of dying within five years, or the yearly death rate m, which becomes 5m / (1 + 2.5m).</source>
   <translation>L’année de base, sida compris. Dans chaque ligne, donnez soit la probabilité de décéder en cinq ans, soit le taux annuel de mortalité m, qui devient 5m / (1 + 2,5m).</translation>
  </message>
  <message>
   <source>In the base year. A survey file takes the place of this table.</source>
   <translation>L’année de base. Un fichier d’enquête remplace ce tableau.</translation>
  </message>
  <message>
   <source>In the example</source>
   <translation>Dans l’exemple</translation>
  </message>
  <message>
   <source>In the first year</source>
   <translation>La première année</translation>
  </message>
  <message>
   <source>In the fit score</source>
   <translation>Dans le score</translation>
  </message>
  <message>
   <source>In the fit score a population survey sets the level, antenatal clinics only the trend, and a sex worker survey the level in the highest risk group. 1990.5 is the middle of 1990.</source>
   <translation>Dans le score d’ajustement, une enquête en population fixe le niveau, les consultations prénatales seulement la tendance, et une enquête auprès des travailleuses du sexe le niveau du groupe le plus à risque. 1990,5 est le milieu de 1990.</translation>
  </message>
  <message>
   <source>In the last year of the vaccination so far, and as that programme goes on.</source>
   <translation>La dernière année de la vaccination passée, puis dans la suite de ce programme.</translation>
  </message>
  <message>
   <source>In the scenario</source>
   <translation>Dans le scénario</translation>
  </message>
  <message>
   <source>In the source</source>
   <translation>Dans la source</translation>
  </message>
  <message>
   <source>In the table</source>
   <translation>Dans le tableau</translation>
  </message>
  <message>
   <source>In this analysis</source>
   <translation>Dans cette analyse</translation>
  </message>
  <message>
   <source>In this project</source>
   <translation>Dans ce projet</translation>
  </message>
  <message>
   <source>In words</source>
   <translation>En quelques mots</translation>
  </message>
  <message>
   <source>In {count:,} rows the file gives no {names}, which stays as it is.</source>
   <translation>Dans {count:,} lignes, le fichier ne donne pas {names}, qui reste tel quel.</translation>
  </message>
  <message>
   <source>In {year:g}</source>
   <translation>En {year:g}</translation>
  </message>
  <message>
   <source>In {years} it adds {cost} a year, which is more than the budget.</source>
   <translation>Sur la période {years}, il ajoute {cost} par an, soit plus que le budget.</translation>
  </message>
  <message>
   <source>In {years} it adds {cost} a year.</source>
   <translation>Sur la période {years}, il ajoute {cost} par an.</translation>
  </message>
  <message>
   <source>Incidence</source>
   <translation>Incidence</translation>
  </message>
  <message>
   <source>Incidence with entrants</source>
   <translation>Incidence avec les entrants</translation>
  </message>
  <message>
   <source>Incidence, world standard</source>
   <translation>Incidence, standard mondial</translation>
  </message>
  <message>
   <source>Included.</source>
   <translation>Inclus.</translation>
  </message>
  <message>
   <source>Indicator</source>
   <translation>Indicateur</translation>
  </message>
  <message>
   <source>Infected</source>
   <translation>Infectés</translation>
  </message>
  <message>
   <source>Infected adults</source>
   <translation>Adultes infectés</translation>
  </message>
  <message>
   <source>Infected entrants included. It sets the infection scale.</source>
   <translation>Entrants infectés compris. Elle fixe le facteur d’infection.</translation>
  </message>
  <message>
   <source>Infected in five years</source>
   <translation>Infectés en cinq ans</translation>
  </message>
  <message>
   <source>Infected women</source>
   <translation>Femmes infectées</translation>
  </message>
  <message>
   <source>Infected ⇄ CIN1 ⇄ CIN2 ⇄ CIN3 → cancer, for each woman and type. Infection, CIN1 and CIN2 can also clear. All are infectious.</source>
   <translation>Infection ⇄ CIN1 ⇄ CIN2 ⇄ CIN3 → cancer, pour chaque femme et chaque type. L’infection, la CIN1 et la CIN2 peuvent aussi être éliminées. Toutes sont contagieuses.</translation>
  </message>
  <message>
   <source>Infection</source>
   <translation>Infection</translation>
  </message>
  <message>
   <source>Infection and progression</source>
   <translation>Infection et progression</translation>
  </message>
  <message>
   <source>Infection from outside, L3 women</source>
   <translation>Infection importée, femmes L3</translation>
  </message>
  <message>
   <source>Infection in the base year</source>
   <translation>Infection l’année de base</translation>
  </message>
  <message>
   <source>Infection passes through an acute, a latent and a late stage, and then kills.</source>
   <translation>L’infection passe par un stade aigu, un stade latent et un stade tardif, puis tue.</translation>
  </message>
  <message>
   <source>Infection scale</source>
   <translation>Facteur d’infection</translation>
  </message>
  <message>
   <source>Infection to CIN1</source>
   <translation>Infection vers CIN1</translation>
  </message>
  <message>
   <source>Infection to CIN1, HRC</source>
   <translation>Infection vers CIN1, HRC</translation>
  </message>
  <message>
   <source>Infection to CIN1, HRNC</source>
   <translation>Infection vers CIN1, HRNC</translation>
  </message>
  <message>
   <source>Infection to CIN1, type 18</source>
   <translation>Infection vers CIN1, type 18</translation>
  </message>
  <message>
   <source>Infection to CIN1, types 6 and 11</source>
   <translation>Infection vers CIN1, types 6 et 11</translation>
  </message>
  <message>
   <source>Infection to persistent</source>
   <translation>De l’infection à la persistance</translation>
  </message>
  <message>
   <source>Infection under early treatment</source>
   <translation>Infection avec traitement précoce</translation>
  </message>
  <message>
   <source>Infections</source>
   <translation>Infections</translation>
  </message>
  <message>
   <source>Infections averted</source>
   <translation>Infections évitées</translation>
  </message>
  <message>
   <source>Infections caused</source>
   <translation>Infections causées</translation>
  </message>
  <message>
   <source>Infections counted</source>
   <translation>Infections comptées</translation>
  </message>
  <message>
   <source>Infectiousness</source>
   <translation>Infectiosité</translation>
  </message>
  <message>
   <source>Infectiousness on ART</source>
   <translation>Infectiosité sous TAR</translation>
  </message>
  <message>
   <source>Infectiousness on treatment</source>
   <translation>Infectiosité sous traitement</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Entrée</translation>
  </message>
  <message>
   <source>Inputs</source>
   <translation>Entrées</translation>
  </message>
  <message>
   <source>Inputs that differ from the example</source>
   <translation>Entrées qui diffèrent de l’exemple</translation>
  </message>
  <message>
   <source>Instantaneous shares</source>
   <translation>Parts instantanées</translation>
  </message>
  <message>
   <source>Instantaneous shares by stage</source>
   <translation>Parts instantanées par stade</translation>
  </message>
  <message>
   <source>Interval</source>
   <translation>Intervalle</translation>
  </message>
  <message>
   <source>Interval from</source>
   <translation>Intervalle de</translation>
  </message>
  <message>
   <source>Interval to</source>
   <translation>Intervalle à</translation>
  </message>
  <message>
   <source>Is it open in another program, or is it or its folder read-only?</source>
   <translation>Est-il ouvert dans un autre programme, ou lui ou son dossier est-il en lecture seule ?</translation>
  </message>
  <message>
   <source>Is worth, US$</source>
   <translation>Vaut, $ US</translation>
  </message>
  <message>
   <source>It</source>
   <translation>Le fichier</translation>
  </message>
  <message>
   <source>It affects cost only.</source>
   <translation>N’agit que sur le coût.</translation>
  </message>
  <message>
   <source>It cannot be told apart from {count} other packages. The cheapest of them is {package}, at {cost} a year.</source>
   <translation>Il ne peut être départagé de {count} autres paquets. Le moins cher d’entre eux est {package}, à {cost} par an.</translation>
  </message>
  <message>
   <source>It cannot be told apart from {package}, at {cost} a year.</source>
   <translation>Il ne peut être départagé de {package}, à {cost} par an.</translation>
  </message>
  <message>
   <source>It costs {ratio} per {gain}, which is above the threshold of {threshold}.</source>
   <translation>Il coûte {ratio} par {gain}, ce qui dépasse le seuil de {threshold}.</translation>
  </message>
  <message>
   <source>It could not be read: {reason}.</source>
   <translation>Lecture impossible : {reason}.</translation>
  </message>
  <message>
   <source>It could not be removed: {strerror}.</source>
   <translation>Suppression impossible : {strerror}.</translation>
  </message>
  <message>
   <source>It could not be unpacked. Download it again.</source>
   <translation>Il n’a pas pu être décompressé. Téléchargez-le de nouveau.</translation>
  </message>
  <message>
   <source>It could not be written: {reason}.</source>
   <translation>Écriture impossible : {reason}.</translation>
  </message>
  <message>
   <source>It counts on a donor for a further {cost} a year in {years}.</source>
   <translation>Il compte sur un bailleur pour {cost} de plus par an sur la période {years}.</translation>
  </message>
  <message>
   <source>It does not grow. Empty: as in 'Costs of ART'.</source>
   <translation>Il ne croît pas. Vide : comme dans « Coûts du TAR ».</translation>
  </message>
  <message>
   <source>It gets there in {year}, but a larger run may put that after the year asked for.</source>
   <translation>Il y parvient en {year}, mais une simulation plus grande pourrait repousser cette date après l’année demandée.</translation>
  </message>
  <message>
   <source>It has no rows.</source>
   <translation>Il n’a aucune ligne.</translation>
  </message>
  <message>
   <source>It holds until the policy year.</source>
   <translation>Elle vaut jusqu’à l’année de la politique.</translation>
  </message>
  <message>
   <source>It includes what a donor pays.</source>
   <translation>Il comprend la part du bailleur.</translation>
  </message>
  <message>
   <source>It is an estimate, and not national policy.</source>
   <translation>C’est une estimation, et non une règle nationale.</translation>
  </message>
  <message>
   <source>It is best in {chance:.0%} of {sets} sets.</source>
   <translation>Il est le meilleur dans {chance:.0%} des {sets} jeux.</translation>
  </message>
  <message>
   <source>It is of {theirs}, but its tables go into {ours}.</source>
   <translation>Il concerne {theirs}, mais ses tableaux vont dans {ours}.</translation>
  </message>
  <message>
   <source>It is only stated: no price is converted.</source>
   <translation>À titre indicatif : aucun prix n’est converti.</translation>
  </message>
  <message>
   <source>It is open in a spreadsheet. Close it there or, if it is not, delete '{lock}'.</source>
   <translation>Il est ouvert dans un tableur. Fermez-le ou, s’il ne l’est pas, supprimez « {lock} ».</translation>
  </message>
  <message>
   <source>It is pressed against a bound of its range.</source>
   <translation>La valeur bute sur une borne de son intervalle.</translation>
  </message>
  <message>
   <source>It is taken to have the same ages, and to grow at the same pace.</source>
   <translation>On lui suppose la même structure par âge et la même croissance.</translation>
  </message>
  <message>
   <source>It is the input, so it will not be replaced. Write elsewhere.</source>
   <translation>C’est le fichier d’entrée : il ne sera pas remplacé. Écrivez ailleurs.</translation>
  </message>
  <message>
   <source>It is used wherever the margin of the target settings comes to less.</source>
   <translation>Elle s’applique partout où la marge du réglage des cibles est plus petite.</translation>
  </message>
  <message>
   <source>It looks like {unit}, but must count single people.</source>
   <translation>Il semble être en {unit}, alors qu’il doit compter les personnes une à une.</translation>
  </message>
  <message>
   <source>It meets all {targets} targets with each of its sets of values ({count}).</source>
   <translation>Il atteint les {targets} cibles avec chacun de ses jeux de valeurs ({count}).</translation>
  </message>
  <message>
   <source>It misses them by more than chance explains. Check them, or fit more values.</source>
   <translation>Il s’en écarte plus que le hasard ne l’explique. Vérifiez-les, ou ajustez davantage de valeurs.</translation>
  </message>
  <message>
   <source>It misses: {names}.</source>
   <translation>Elle manque : {names}.</translation>
  </message>
  <message>
   <source>It starts in {first}. The shares are those of {year}.</source>
   <translation>Il commence en {first}. Les parts sont celles de {year}.</translation>
  </message>
  <message>
   <source>It stays the best value while a dose of {product} costs up to {price}.</source>
   <translation>Elle garde le meilleur rapport coût-efficacité tant qu’une dose de {product} coûte au plus {price}.</translation>
  </message>
  <message>
   <source>It still beats every policy here that does not rest on a better case.</source>
   <translation>Elle l’emporte encore sur toute politique d’ici qui ne suppose pas un cas plus favorable.</translation>
  </message>
  <message>
   <source>It still runs in this year. Empty: it goes on.</source>
   <translation>Il a encore lieu cette année-là. Vide : il continue.</translation>
  </message>
  <message>
   <source>It unpacks to more than {number} MB.</source>
   <translation>Une fois décompressé, il dépasse {number} Mo.</translation>
  </message>
  <message>
   <source>It vaccinates fewer people than today's programme.</source>
   <translation>Cette politique vaccine moins de personnes que le programme actuel.</translation>
  </message>
  <message>
   <source>It was saved by a newer StageSim, in format {version:g}. This one reads formats up to {format_version}.</source>
   <translation>Il a été enregistré par une version plus récente de StageSim, au format {version:g}. Celle-ci lit les formats jusqu’à {format_version}.</translation>
  </message>
  <message>
   <source>It would fit with {ways}.</source>
   <translation>Elle tiendrait avec {ways}.</translation>
  </message>
  <message>
   <source>Item</source>
   <translation>Élément</translation>
  </message>
  <message>
   <source>Its French is model-translated, and has not been checked by a translator.</source>
   <translation>Son français est traduit par un modèle de langage, sans relecture par un traducteur.</translation>
  </message>
  <message>
   <source>Its French is model-translated, and has not been checked by a translator. Names, sources and notes are as the project gives them.</source>
   <translation>Son français est traduit par un modèle de langage, sans relecture par un traducteur. Les noms, les sources et les notes sont ceux du projet, non traduits.</translation>
  </message>
  <message>
   <source>Its cost first exceeds the budget in {first}, and peaks at {peak} in {year}.</source>
   <translation>Son coût dépasse le budget pour la première fois en {first} et culmine à {peak} en {year}.</translation>
  </message>
  <message>
   <source>Its cost is so near the budget that a larger run may put it over.</source>
   <translation>Son coût est si proche du budget qu’il pourrait le dépasser dans une simulation plus grande.</translation>
  </message>
  <message>
   <source>Its cost peaks at {peak} in {year}, and averages {later} a year after {last}.</source>
   <translation>Son coût culmine à {peak} en {year} et s’élève en moyenne à {later} par an après {last}.</translation>
  </message>
  <message>
   <source>Its cost peaks at {peak} in {year}. After {last}, it saves {later} a year on average.</source>
   <translation>Son coût culmine à {peak} en {year}. Après {last}, elle fait économiser en moyenne {later} par an.</translation>
  </message>
  <message>
   <source>Its first five years meet these targets: {targets}.</source>
   <translation>Ses cinq premières années atteignent ces cibles : {targets}.</translation>
  </message>
  <message>
   <source>Its inverse is the rate at which people enter and leave.</source>
   <translation>Son inverse est le taux d’entrée et de sortie.</translation>
  </message>
  <message>
   <source>Its likely range</source>
   <translation>Sa fourchette probable</translation>
  </message>
  <message>
   <source>Its other rows</source>
   <translation>Ses autres lignes</translation>
  </message>
  <message>
   <source>Its own types</source>
   <translation>Ses propres types</translation>
  </message>
  <message>
   <source>Its part {filename}</source>
   <translation>Sa partie {filename}</translation>
  </message>
  <message>
   <source>Its rows have: {keys}.</source>
   <translation>Ses lignes ont : {keys}.</translation>
  </message>
  <message>
   <source>Its share of the population</source>
   <translation>Sa part de la population</translation>
  </message>
  <message>
   <source>Its vaccination, screening or treatment differs from the reference's already in {year}. The comparison includes a different past, and not only what is done from {start}.</source>
   <translation>Sa vaccination, son dépistage ou son traitement diffère de la référence dès {year}. La comparaison inclut un passé différent, et pas seulement ce qui est fait à partir de {start}.</translation>
  </message>
  <message>
   <source>Its {folder}{name}</source>
   <translation>Son fichier {folder}{name}</translation>
  </message>
  <message>
   <source>Its {folder}{name} is damaged.</source>
   <translation>Son fichier {folder}{name} est endommagé.</translation>
  </message>
  <message>
   <source>Its {name}</source>
   <translation>Son fichier {name}</translation>
  </message>
  <message>
   <source>Its {name} is damaged.</source>
   <translation>Son fichier {name} est endommagé.</translation>
  </message>
  <message>
   <source>Keep the example's values</source>
   <translation>Garder ses valeurs</translation>
  </message>
  <message>
   <source>Kept: {count:,}.</source>
   <translation>Gardées : {count:,}.</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Nature</translation>
  </message>
  <message>
   <source>Kind of survey</source>
   <translation>Type d’enquête</translation>
  </message>
  <message>
   <source>Kit and test. Empty: as the HPV DNA test.</source>
   <translation>Kit et test. Vide : comme le test ADN-VPH.</translation>
  </message>
  <message>
   <source>Knowing exactly</source>
   <translation>Connaître exactement</translation>
  </message>
  <message>
   <source>L0: stays married. L1: divorces, or her partner has another. L2: never marries. L3: sells sex.</source>
   <translation>L0 : reste mariée. L1 : divorce, ou son partenaire en a une autre. L2 : jamais mariée. L3 : travailleuse du sexe.</translation>
  </message>
  <message>
   <source>L3 women sell sex, and L3 men buy it, for a spell of some years. Before and after her spell she lives as L2 does.</source>
   <translation>Les femmes L3 vendent des rapports, et les hommes L3 en achètent, pendant une période de quelques années. Avant et après cette période, elle vit comme en L2.</translation>
  </message>
  <message>
   <source>LSIL</source>
   <translation>LSIL</translation>
  </message>
  <message>
   <source>Last year</source>
   <translation>Dernière année</translation>
  </message>
  <message>
   <source>Last year shown</source>
   <translation>Dernière année affichée</translation>
  </message>
  <message>
   <source>Lasts</source>
   <translation>Durée</translation>
  </message>
  <message>
   <source>Late</source>
   <translation>Tardif</translation>
  </message>
  <message>
   <source>Late stage lasts</source>
   <translation>Durée du stade tardif</translation>
  </message>
  <message>
   <source>Latent</source>
   <translation>Latent</translation>
  </message>
  <message>
   <source>Latent in {count} of {total} scenarios, at {range}</source>
   <translation>Latent dans {count} scénarios sur {total}, de {range}</translation>
  </message>
  <message>
   <source>Latent stage lasts</source>
   <translation>Durée du stade latent</translation>
  </message>
  <message>
   <source>Latent, but none dominates</source>
   <translation>Latent, mais aucun ne domine</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>Plus tard</translation>
  </message>
  <message>
   <source>Later visits for treatment</source>
   <translation>Visites ultérieures de traitement</translation>
  </message>
  <message>
   <source>Latin hypercube</source>
   <translation>Hypercube latin</translation>
  </message>
  <message>
   <source>Least margin, types in cancer</source>
   <translation>Marge minimale, types dans les cancers</translation>
  </message>
  <message>
   <source>Least margins</source>
   <translation>Marges minimales</translation>
  </message>
  <message>
   <source>Leave it empty for StageSim's own title</source>
   <translation>Laissez vide pour garder le titre de StageSim</translation>
  </message>
  <message>
   <source>Leave it empty for one that follows the tables</source>
   <translation>Laissez vide pour qu’elle suive les tableaux</translation>
  </message>
  <message>
   <source>Leave it empty to stop at the report year.</source>
   <translation>Laissez vide pour s’arrêter à l’année du bilan.</translation>
  </message>
  <message>
   <source>Left out, because the file gives only a limit, such as &lt;0.1</source>
   <translation>Écarté, car le fichier ne donne qu’une limite, comme &lt;0,1</translation>
  </message>
  <message>
   <source>Left out, because the table has no such column</source>
   <translation>Écarté, car le tableau n’a pas cette colonne</translation>
  </message>
  <message>
   <source>Left out, because the table has no such row</source>
   <translation>Écarté, car le tableau n’a pas cette ligne</translation>
  </message>
  <message>
   <source>Left out, because they are new rows and the file gives no {names}: {rows}.</source>
   <translation>Écartées, car ce sont de nouvelles lignes et le fichier ne donne pas {names} : {rows}.</translation>
  </message>
  <message>
   <source>Left out, because they give no '{column}'</source>
   <translation>Écarté, faute de valeur pour « {column} »</translation>
  </message>
  <message>
   <source>Left out: {reasons}.</source>
   <translation>Lignes exclues : {reasons}.</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Durée</translation>
  </message>
  <message>
   <source>Length of the acute stage</source>
   <translation>Durée du stade aigu</translation>
  </message>
  <message>
   <source>Length of the late stage</source>
   <translation>Durée du stade tardif</translation>
  </message>
  <message>
   <source>Length of the latent stage</source>
   <translation>Durée du stade latent</translation>
  </message>
  <message>
   <source>Lengthen the burn-in or, if this is noise, simulate more people.</source>
   <translation>Allongez le rodage ou, s’il s’agit de bruit, simulez plus de personnes.</translation>
  </message>
  <message>
   <source>Lesions</source>
   <translation>Lésions</translation>
  </message>
  <message>
   <source>Lesions treated</source>
   <translation>Lésions traitées</translation>
  </message>
  <message>
   <source>Letters are those of the table.</source>
   <translation>Les lettres sont celles du tableau.</translation>
  </message>
  <message>
   <source>Level</source>
   <translation>Niveau</translation>
  </message>
  <message>
   <source>Licences</source>
   <translation>Licences</translation>
  </message>
  <message>
   <source>Life-years gained</source>
   <translation>Années de vie gagnées</translation>
  </message>
  <message>
   <source>Lifelong, to that type.</source>
   <translation>À vie, contre ce type.</translation>
  </message>
  <message>
   <source>Lifetime partners, ages 15 to 49</source>
   <translation>Partenaires au cours de la vie, 15 à 49 ans</translation>
  </message>
  <message>
   <source>List them</source>
   <translation>Voir la liste</translation>
  </message>
  <message>
   <source>Load a survey</source>
   <translation>Charger une enquête</translation>
  </message>
  <message>
   <source>Load a survey…</source>
   <translation>Charger une enquête…</translation>
  </message>
  <message>
   <source>Local to regional</source>
   <translation>Localisé vers régional</translation>
  </message>
  <message>
   <source>Lost after a first abnormal result</source>
   <translation>Perdues de vue après un résultat anormal</translation>
  </message>
  <message>
   <source>Lost before triage</source>
   <translation>Perdues avant triage</translation>
  </message>
  <message>
   <source>Lost to
follow-up</source>
   <translation>Perdues
de vue</translation>
  </message>
  <message>
   <source>Low</source>
   <translation>Min.</translation>
  </message>
  <message>
   <source>Make it my own</source>
   <translation>Adapter</translation>
  </message>
  <message>
   <source>Makes the marked policy the reference.</source>
   <translation>Prend la politique marquée pour référence.</translation>
  </message>
  <message>
   <source>Making the report…</source>
   <translation>Préparation du rapport…</translation>
  </message>
  <message>
   <source>Male</source>
   <translation>Hommes</translation>
  </message>
  <message>
   <source>Male circumcision</source>
   <translation>Circoncision</translation>
  </message>
  <message>
   <source>Manage</source>
   <translation>Gérer</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Manuel</translation>
  </message>
  <message>
   <source>Margin, cancer incidence, main series</source>
   <translation>Marge, incidence du cancer, série principale</translation>
  </message>
  <message>
   <source>Margin, cancer incidence, young series</source>
   <translation>Marge, incidence du cancer, série jeune</translation>
  </message>
  <message>
   <source>Margin, standardised incidence</source>
   <translation>Marge, incidence standardisée</translation>
  </message>
  <message>
   <source>Margin, standardised mortality</source>
   <translation>Marge, mortalité standardisée</translation>
  </message>
  <message>
   <source>Margin, types in cancer</source>
   <translation>Marge, types dans les cancers</translation>
  </message>
  <message>
   <source>Margin, women who have had sex</source>
   <translation>Marge, femmes ayant eu un rapport</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Moyenne</translation>
  </message>
  <message>
   <source>Mean age at starting sex work</source>
   <translation>Âge moyen d’entrée dans le travail du sexe</translation>
  </message>
  <message>
   <source>Mean is</source>
   <translation>Moyenne</translation>
  </message>
  <message>
   <source>Mean years as a client</source>
   <translation>Durée moyenne comme client</translation>
  </message>
  <message>
   <source>Mean years in sex work</source>
   <translation>Durée moyenne du travail du sexe</translation>
  </message>
  <message>
   <source>Mean, paid ones left out</source>
   <translation>Moyenne, hors rapports tarifés</translation>
  </message>
  <message>
   <source>Mean, years</source>
   <translation>Moyenne, ans</translation>
  </message>
  <message>
   <source>Meaning</source>
   <translation>Sens</translation>
  </message>
  <message>
   <source>Measure</source>
   <translation>Mesure</translation>
  </message>
  <message>
   <source>Measurement and valuation of resources and costs</source>
   <translation>Mesure et valorisation des ressources et des coûts</translation>
  </message>
  <message>
   <source>Measurement of outcomes</source>
   <translation>Mesure des résultats de santé</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>Médiane</translation>
  </message>
  <message>
   <source>Median, years</source>
   <translation>Médiane, en années</translation>
  </message>
  <message>
   <source>Men</source>
   <translation>Hommes</translation>
  </message>
  <message>
   <source>Men 10 to 14</source>
   <translation>Hommes 10 à 14</translation>
  </message>
  <message>
   <source>Men 15 to 19</source>
   <translation>Hommes 15 à 19</translation>
  </message>
  <message>
   <source>Men 20 to 24</source>
   <translation>Hommes 20 à 24</translation>
  </message>
  <message>
   <source>Men 25 to 29</source>
   <translation>Hommes 25 à 29</translation>
  </message>
  <message>
   <source>Men 30 to 34</source>
   <translation>Hommes 30 à 34</translation>
  </message>
  <message>
   <source>Men 35 to 39</source>
   <translation>Hommes 35 à 39</translation>
  </message>
  <message>
   <source>Men 40 to 44</source>
   <translation>Hommes 40 à 44</translation>
  </message>
  <message>
   <source>Men 45 to 49</source>
   <translation>Hommes 45 à 49</translation>
  </message>
  <message>
   <source>Men 50 to 54</source>
   <translation>Hommes 50 à 54</translation>
  </message>
  <message>
   <source>Men 55 to 59</source>
   <translation>Hommes 55 à 59</translation>
  </message>
  <message>
   <source>Men 60 to 64</source>
   <translation>Hommes 60 à 64</translation>
  </message>
  <message>
   <source>Men 65 and over</source>
   <translation>Hommes 65 et plus</translation>
  </message>
  <message>
   <source>Men L0</source>
   <translation>Hommes L0</translation>
  </message>
  <message>
   <source>Men L1</source>
   <translation>Hommes L1</translation>
  </message>
  <message>
   <source>Men L2</source>
   <translation>Hommes L2</translation>
  </message>
  <message>
   <source>Men L3</source>
   <translation>Hommes L3</translation>
  </message>
  <message>
   <source>Men become clients at this age. Used only with spells.</source>
   <translation>Les hommes deviennent clients à cet âge. Utilisé seulement avec des périodes.</translation>
  </message>
  <message>
   <source>Men in L1</source>
   <translation>Hommes en L1</translation>
  </message>
  <message>
   <source>Men in L2</source>
   <translation>Hommes en L2</translation>
  </message>
  <message>
   <source>Men in L3</source>
   <translation>Hommes en L3</translation>
  </message>
  <message>
   <source>Men who have had sex</source>
   <translation>Hommes ayant eu un rapport</translation>
  </message>
  <message>
   <source>Men who marry, then divorce or have another partner, as a share of all who enter.</source>
   <translation>Hommes qui se marient, puis divorcent ou ont une autre partenaire, en part des entrants.</translation>
  </message>
  <message>
   <source>Men who never marry, as a share of all who enter.</source>
   <translation>Hommes qui ne se marient jamais, en part des entrants.</translation>
  </message>
  <message>
   <source>Men who pay for sex at some time, as a share of all who enter.</source>
   <translation>Hommes qui paient pour des rapports à un moment de leur vie, en proportion de tous les entrants.</translation>
  </message>
  <message>
   <source>Men's activity by age</source>
   <translation>Activité des hommes selon l’âge</translation>
  </message>
  <message>
   <source>Men's activity by level</source>
   <translation>Activité des hommes par niveau</translation>
  </message>
  <message>
   <source>Men's relative rates of finding partners, read at the mean age of each five-year group. Linear between the ages given and flat outside them.</source>
   <translation>Les taux relatifs auxquels les hommes trouvent des partenaires, lus à l’âge moyen de chaque groupe de cinq ans. Linéaire entre les âges donnés, et constant en dehors.</translation>
  </message>
  <message>
   <source>Men's relative rates of finding partners. They act only as weights in women's choices.</source>
   <translation>Les taux relatifs auxquels les hommes trouvent des partenaires. Ils ne servent que de poids dans le choix des femmes.</translation>
  </message>
  <message>
   <source>Men, 16/18</source>
   <translation>Hommes, 16/18</translation>
  </message>
  <message>
   <source>Men, high-risk</source>
   <translation>Hommes, haut risque</translation>
  </message>
  <message>
   <source>Mend the base tables first.</source>
   <translation>Corrigez d’abord les tableaux de base.</translation>
  </message>
  <message>
   <source>Mend the budget under Decision first.</source>
   <translation>Corrigez d’abord le budget dans Décision.</translation>
  </message>
  <message>
   <source>Mend the inputs' problems first.</source>
   <translation>Corrigez d’abord les problèmes des entrées.</translation>
  </message>
  <message>
   <source>Mend these problems, then run again.</source>
   <translation>Corrigez ces problèmes, puis relancez.</translation>
  </message>
  <message>
   <source>Metastatic phase: lasts</source>
   <translation>Phase métastatique : durée</translation>
  </message>
  <message>
   <source>Metastatic phase: weight</source>
   <translation>Phase métastatique : poids</translation>
  </message>
  <message>
   <source>Microsimulation</source>
   <translation>Microsimulation</translation>
  </message>
  <message>
   <source>Microsimulation, with 95% of replicates</source>
   <translation>Microsimulation, avec 95 % des réplications</translation>
  </message>
  <message>
   <source>Million US$</source>
   <translation>Millions de $ US</translation>
  </message>
  <message>
   <source>Million US$ a year</source>
   <translation>Millions de $ US par an</translation>
  </message>
  <message>
   <source>Million US$ a year, {period}</source>
   <translation>Millions de $ US par an, {period}</translation>
  </message>
  <message>
   <source>Million US$ in five years</source>
   <translation>Millions de $ US en cinq ans</translation>
  </message>
  <message>
   <source>Million US$, discounted</source>
   <translation>Millions de $ US actualisés</translation>
  </message>
  <message>
   <source>Minimum</source>
   <translation>Minimum</translation>
  </message>
  <message>
   <source>Mixing by age, L0 and L1</source>
   <translation>Mélange par âge, L0 et L1</translation>
  </message>
  <message>
   <source>Mixing by age, L2</source>
   <translation>Mélange par âge, L2</translation>
  </message>
  <message>
   <source>Mixing by level</source>
   <translation>Mélange par niveau</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modèle</translation>
  </message>
  <message>
   <source>Model, averaged over a target</source>
   <translation>Modèle, en moyenne sur une cible</translation>
  </message>
  <message>
   <source>Modelled prevalence p is compared as p + (1 - specificity) * (1 - p).</source>
   <translation>La prévalence modélisée p est comparée sous la forme p + (1 - spécificité) * (1 - p).</translation>
  </message>
  <message>
   <source>Money figures are StageSim's own, and count only output and ART costs before age 50.</source>
   <translation>Les montants sont ceux de StageSim, et ne comptent que la production et les coûts du TAR avant 50 ans.</translation>
  </message>
  <message>
   <source>Money is in US dollars of {year}.</source>
   <translation>Les montants sont en dollars US de {year}.</translation>
  </message>
  <message>
   <source>More</source>
   <translation>Plus</translation>
  </message>
  <message>
   <source>More money would buy little more among these packages.</source>
   <translation>Parmi ces paquets, un budget plus élevé n’apporterait guère plus.</translation>
  </message>
  <message>
   <source>More targets for debut, if you have the data: the share of women in a band of ages, such as 25 to 49, who have ever had sex, in one activity level or in all.</source>
   <translation>D’autres cibles pour le premier rapport, si vous avez les données : la part des femmes d’une tranche d’âge, comme 25 à 49, qui ont déjà eu un rapport, dans un niveau d’activité ou dans tous.</translation>
  </message>
  <message>
   <source>More than the
step before</source>
   <translation>Gain sur le
palier précédent</translation>
  </message>
  <message>
   <source>More women cannot have been screened in five years than ever.</source>
   <translation>Il ne peut y avoir plus de femmes dépistées en cinq ans que de femmes dépistées au moins une fois.</translation>
  </message>
  <message>
   <source>Mortality cannot be above the incidence, {rate:.1f}.</source>
   <translation>La mortalité ne peut dépasser l’incidence, {rate:.1f}.</translation>
  </message>
  <message>
   <source>Mortality, world standard</source>
   <translation>Mortalité, standard mondial</translation>
  </message>
  <message>
   <source>Most &amp;like</source>
   <translation>Le plus &amp;proche</translation>
  </message>
  <message>
   <source>Most often missed</source>
   <translation>Le plus souvent manquées</translation>
  </message>
  <message>
   <source>Most runs</source>
   <translation>Essais max.</translation>
  </message>
  <message>
   <source>Most steps rest on fewer simulations than the winner. Small ones are not listed.</source>
   <translation>La plupart des paliers reposent sur moins de simulations que le gagnant. Les petits ne sont pas listés.</translation>
  </message>
  <message>
   <source>Most {health}</source>
   <translation>Maximum : {health}</translation>
  </message>
  <message>
   <source>Multiplied by the table Separation by age.</source>
   <translation>Multiplié par le tableau Séparation selon l’âge.</translation>
  </message>
  <message>
   <source>Multiplier</source>
   <translation>Multiplicateur</translation>
  </message>
  <message>
   <source>Multiplies an L1 woman's separation rate, by her age. Linear between the ages given and flat outside them.</source>
   <translation>Multiplie le taux de séparation d’une femme L1, selon son âge. Linéaire entre les âges donnés, et constant en dehors.</translation>
  </message>
  <message>
   <source>Multiplies an L3 woman's clients a year while she sells sex. Linear between the ages given and flat outside them.</source>
   <translation>Multiplie les clients par an d’une femme L3 tant qu’elle vend des rapports. Linéaire entre les âges donnés et constant au-delà.</translation>
  </message>
  <message>
   <source>Multiplies the HPV DNA test's chance of finding a high-risk infection.</source>
   <translation>Multiplie la probabilité que le test ADN-VPH trouve une infection à haut risque.</translation>
  </message>
  <message>
   <source>Multiplies the L0 column of the table Sexual debut.</source>
   <translation>Multiplie la colonne L0 du tableau Premier rapport.</translation>
  </message>
  <message>
   <source>Multiplies the L1 column of the table Sexual debut.</source>
   <translation>Multiplie la colonne L1 du tableau Premier rapport.</translation>
  </message>
  <message>
   <source>Multiplies the L2 column of the table Sexual debut.</source>
   <translation>Multiplie la colonne L2 du tableau Premier rapport.</translation>
  </message>
  <message>
   <source>Multiplies the L3 column of the table Sexual debut.</source>
   <translation>Multiplie la colonne L3 du tableau Premier rapport.</translation>
  </message>
  <message>
   <source>Multiplies the acts of a partnership.</source>
   <translation>Multiplie les rapports d’une relation.</translation>
  </message>
  <message>
   <source>Multiplies the casual share in the table Partnerships. The product is capped at 1.</source>
   <translation>Multiplie la part occasionnelle du tableau Relations. Le produit est plafonné à 1.</translation>
  </message>
  <message>
   <source>Multiplies the efficacy of the product's kind. Cervarix, Cecolin and Walrinvax are bivalent, Gardasil 4 is quadrivalent, and Gardasil 9 is nonavalent.</source>
   <translation>Multiplie l’efficacité de la catégorie du produit. Cervarix, Cecolin et Walrinvax sont bivalents, Gardasil 4 est quadrivalent et Gardasil 9 est nonavalent.</translation>
  </message>
  <message>
   <source>Multiplies the rates of all stages.</source>
   <translation>Multiplie les taux de tous les stades.</translation>
  </message>
  <message>
   <source>Multiplies the rates of cancer death, by age at diagnosis. Linear between the ages given and flat outside them.</source>
   <translation>Multiplie les taux de décès par cancer, selon l’âge au diagnostic. Linéaire entre les âges donnés, et constant en dehors.</translation>
  </message>
  <message>
   <source>Multiplies the rates of casual and paid partnerships after debut, and so acts on HPV too. Linear between the years given, and flat outside them. Used only when HIV is on.</source>
   <translation>Multiplie les taux de relations occasionnelles et tarifées après le premier rapport, et agit donc aussi sur le VPH. Linéaire entre les années données, et constant en dehors. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>Multiplies the vaccine's.</source>
   <translation>Multiplie celle du vaccin.</translation>
  </message>
  <message>
   <source>Multiplies the value for type 16.</source>
   <translation>Multiplie la valeur du type 16.</translation>
  </message>
  <message>
   <source>Multiplies the value for type 16. The product is capped at 1.</source>
   <translation>Multiplie la valeur du type 16. Le produit est plafonné à 1.</translation>
  </message>
  <message>
   <source>Multiplies transmission per act in the latent stage.</source>
   <translation>Multiplie la transmission par rapport sexuel du stade latent.</translation>
  </message>
  <message>
   <source>Multiplies transmission per act, for other infections and for all that the network leaves out, such as concurrent partners.</source>
   <translation>Multiplie la transmission par acte, pour tenir compte des autres infections et de tout ce que le réseau omet, comme les partenaires simultanés.</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nom</translation>
  </message>
  <message>
   <source>Name the file after the table that it holds, such as '{title}.csv'. For a file with other headings than StageSim's, use the command 'import'.</source>
   <translation>Donnez au fichier le nom anglais du tableau qu’il contient, par exemple « {title}.csv ». Pour un fichier dont les en-têtes ne sont pas ceux de StageSim, utilisez la commande « import ».</translation>
  </message>
  <message>
   <source>Name the table that its values go into: {names}.</source>
   <translation>Indiquez le tableau qui recevra ses valeurs : {names}.</translation>
  </message>
  <message>
   <source>Name: {problem}</source>
   <translation>Nom : {problem}</translation>
  </message>
  <message>
   <source>National cancer cases</source>
   <translation>Cas de cancer dans le pays</translation>
  </message>
  <message>
   <source>National cancer deaths</source>
   <translation>Décès par cancer dans le pays</translation>
  </message>
  <message>
   <source>National cancer treatment</source>
   <translation>Traitement du cancer dans le pays</translation>
  </message>
  <message>
   <source>National cases and deaths</source>
   <translation>Cas et décès dans le pays</translation>
  </message>
  <message>
   <source>National counts start in {first:g}, the first year of the national population.</source>
   <translation>Les effectifs nationaux commencent en {first:g}, première année de la population nationale.</translation>
  </message>
  <message>
   <source>National figures or estimates</source>
   <translation>Chiffres ou estimations du pays</translation>
  </message>
  <message>
   <source>National follow-up</source>
   <translation>Suivi dans le pays</translation>
  </message>
  <message>
   <source>National population</source>
   <translation>Population nationale</translation>
  </message>
  <message>
   <source>National screening tests</source>
   <translation>Tests de dépistage dans le pays</translation>
  </message>
  <message>
   <source>National vaccine doses</source>
   <translation>Doses de vaccin dans le pays</translation>
  </message>
  <message>
   <source>Natural History</source>
   <translation>Histoire naturelle</translation>
  </message>
  <message>
   <source>Ne&amp;w setting…</source>
   <translation>&amp;Nouveau contexte…</translation>
  </message>
  <message>
   <source>Nearest sets</source>
   <translation>Jeux les plus proches</translation>
  </message>
  <message>
   <source>Need by age</source>
   <translation>Besoin selon l’âge</translation>
  </message>
  <message>
   <source>Need for ART</source>
   <translation>Besoin de TAR</translation>
  </message>
  <message>
   <source>Net benefit</source>
   <translation>Bénéfice net</translation>
  </message>
  <message>
   <source>Net benefit (microsimulation)</source>
   <translation>Bénéfice net (microsimulation)</translation>
  </message>
  <message>
   <source>Net benefit, running</source>
   <translation>Bénéfice net, cumul</translation>
  </message>
  <message>
   <source>Net monetary benefit</source>
   <translation>Bénéfice monétaire net</translation>
  </message>
  <message>
   <source>Net monetary benefit is the gain, valued at the threshold, less the extra cost.</source>
   <translation>Le bénéfice monétaire net est le gain, valorisé au seuil, moins le surcoût.</translation>
  </message>
  <message>
   <source>Net monetary benefit, US$</source>
   <translation>Bénéfice monétaire net, $ US</translation>
  </message>
  <message>
   <source>New &amp;policy…</source>
   <translation>Nouvelle &amp;politique…</translation>
  </message>
  <message>
   <source>New HPV infections</source>
   <translation>Nouvelles infections à VPH</translation>
  </message>
  <message>
   <source>New HPV infections by age</source>
   <translation>Nouvelles infections à VPH par âge</translation>
  </message>
  <message>
   <source>New cancers</source>
   <translation>Nouveaux cancers</translation>
  </message>
  <message>
   <source>New infections</source>
   <translation>Nouvelles infections</translation>
  </message>
  <message>
   <source>New partners</source>
   <translation>Nouveaux partenaires</translation>
  </message>
  <message>
   <source>New partners (window)</source>
   <translation>Nouveaux partenaires (fenêtre)</translation>
  </message>
  <message>
   <source>New partners at 35, relative to 25</source>
   <translation>Nouveaux partenaires à 35 ans, relatif à 25</translation>
  </message>
  <message>
   <source>New partners at 50, relative to 35</source>
   <translation>Nouveaux partenaires à 50 ans, relatif à 35</translation>
  </message>
  <message>
   <source>New partners at 70, relative to 50</source>
   <translation>Nouveaux partenaires à 70 ans, relatif à 50</translation>
  </message>
  <message>
   <source>New partners, L2 women</source>
   <translation>Nouveaux partenaires, femmes L2</translation>
  </message>
  <message>
   <source>New partners, single L0 and L1 women</source>
   <translation>Nouveaux partenaires, L0 et L1 seules</translation>
  </message>
  <message>
   <source>New policy</source>
   <translation>Nouvelle politique</translation>
  </message>
  <message>
   <source>New policy…</source>
   <translation>Nouvelle politique…</translation>
  </message>
  <message>
   <source>New setting</source>
   <translation>Nouveau contexte</translation>
  </message>
  <message>
   <source>No</source>
   <translation>Non</translation>
  </message>
  <message>
   <source>No ART</source>
   <translation>Sans TAR</translation>
  </message>
  <message>
   <source>No Dask scheduler answers at '{address}': {error}</source>
   <translation>Aucun ordonnanceur Dask ne répond à « {address} » : {error}</translation>
  </message>
  <message>
   <source>No HPV type died out.</source>
   <translation>Aucun type de VPH n’a disparu.</translation>
  </message>
  <message>
   <source>No bar: too few runs, or the outcome did not move.</source>
   <translation>Pas de barre : trop peu de simulations, ou résultat inchangé.</translation>
  </message>
  <message>
   <source>No catch-up</source>
   <translation>Aucun rattrapage</translation>
  </message>
  <message>
   <source>No change from the base tables.</source>
   <translation>Aucun changement par rapport aux tableaux de base.</translation>
  </message>
  <message>
   <source>No columns</source>
   <translation>Aucune colonne</translation>
  </message>
  <message>
   <source>No country has that name.</source>
   <translation>Aucun pays ne porte ce nom.</translation>
  </message>
  <message>
   <source>No country has that name. These are the nearest.</source>
   <translation>Aucun pays ne porte ce nom. Voici les noms les plus proches.</translation>
  </message>
  <message>
   <source>No filter</source>
   <translation>Aucun filtre</translation>
  </message>
  <message>
   <source>No national programme</source>
   <translation>Pas de programme national</translation>
  </message>
  <message>
   <source>No new calibration is needed.</source>
   <translation>Il n’est pas nécessaire de recalibrer.</translation>
  </message>
  <message>
   <source>No other model has any yet.</source>
   <translation>Aucun autre modèle n’en a encore.</translation>
  </message>
  <message>
   <source>No package gives more health than {reference}.</source>
   <translation>Aucun paquet n’apporte plus de santé que {reference}.</translation>
  </message>
  <message>
   <source>No package reaches elimination by {year}. The nearest is {package}, which costs {cost} a year and {outcome}.</source>
   <translation>Aucun paquet n’atteint l’élimination d’ici à {year}. Le plus proche est {package}, qui coûte {cost} par an et {outcome}.</translation>
  </message>
  <message>
   <source>No parameter or table has all those words.</source>
   <translation>Aucun paramètre ni tableau ne contient tous ces mots.</translation>
  </message>
  <message>
   <source>No policy here fits {budget} a year: the cheapest, {policy}, {cost}.</source>
   <translation>Aucune de ces politiques ne tient dans {budget} par an : la moins chère, {policy}, {cost}.</translation>
  </message>
  <message>
   <source>No policy here gives more health than {reference}.</source>
   <translation>Aucune de ces politiques n’apporte plus de santé que {reference}.</translation>
  </message>
  <message>
   <source>No policy here reaches elimination by {year}.</source>
   <translation>Aucune de ces politiques n’atteint l’élimination d’ici à {year}.</translation>
  </message>
  <message>
   <source>No policy here reaches elimination by {year}: the earliest is {policy}, in {earliest}.</source>
   <translation>Aucune de ces politiques n’atteint l’élimination d’ici à {year} : la plus rapide est {policy}, en {earliest}.</translation>
  </message>
  <message>
   <source>No policy is recommended, so there is no extra cost to plan for.</source>
   <translation>Aucune politique n’est recommandée : il n’y a donc pas de surcoût à prévoir.</translation>
  </message>
  <message>
   <source>No prior is pressed.</source>
   <translation>Aucun paramètre n’est en butée.</translation>
  </message>
  <message>
   <source>No routine test is earlier.</source>
   <translation>Aucun test de routine n’a lieu avant.</translation>
  </message>
  <message>
   <source>No routine test is later. Follow-up of an abnormal result goes on.</source>
   <translation>Aucun test de routine n’a lieu après. Le suivi d’un résultat anormal se poursuit.</translation>
  </message>
  <message>
   <source>No scenario moves a share by more than {number:.1f} points</source>
   <translation>Aucun scénario ne déplace une part de plus de {number:.1f} points</translation>
  </message>
  <message>
   <source>No set of values was confirmed to meet every target.</source>
   <translation>Aucun jeu de valeurs n’a été confirmé comme atteignant toutes les cibles.</translation>
  </message>
  <message>
   <source>No source given</source>
   <translation>Source non indiquée</translation>
  </message>
  <message>
   <source>No vaccination</source>
   <translation>Aucune vaccination</translation>
  </message>
  <message>
   <source>No value that the model can take meets the targets, so nothing is changed.</source>
   <translation>Aucune valeur admise par le modèle n’atteint les cibles : rien n’est modifié.</translation>
  </message>
  <message>
   <source>No values met every target, so the model uses the nearest.</source>
   <translation>Aucune combinaison de valeurs n’a atteint toutes les cibles : le modèle utilise les plus proches.</translation>
  </message>
  <message>
   <source>Nobody more is vaccinated. Those vaccinated so far keep their protection.</source>
   <translation>Plus personne n’est vacciné. Les personnes déjà vaccinées gardent leur protection.</translation>
  </message>
  <message>
   <source>Nonavalent</source>
   <translation>Nonavalent</translation>
  </message>
  <message>
   <source>None before.</source>
   <translation>Aucun auparavant.</translation>
  </message>
  <message>
   <source>None of the rows that are picked gives a row of the table.</source>
   <translation>Aucune des lignes retenues ne donne une ligne du tableau.</translation>
  </message>
  <message>
   <source>None: the values are those of the bundled example {name}.</source>
   <translation>Aucune : les valeurs sont celles de l’exemple fourni {name}.</translation>
  </message>
  <message>
   <source>Not analysed. A gain counts the same, whoever receives it.</source>
   <translation>Non analysés. Un gain compte autant, quel qu’en soit le bénéficiaire.</translation>
  </message>
  <message>
   <source>Not by {year}</source>
   <translation>Pas d’ici {year}</translation>
  </message>
  <message>
   <source>Not even if free</source>
   <translation>Pas même gratuit</translation>
  </message>
  <message>
   <source>Not in the file</source>
   <translation>Absente du fichier</translation>
  </message>
  <message>
   <source>Not screened</source>
   <translation>Non dépistées</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Note</translation>
  </message>
  <message>
   <source>Notes</source>
   <translation>Notes</translation>
  </message>
  <message>
   <source>Nothing varied</source>
   <translation>Sans variation</translation>
  </message>
  <message>
   <source>Nothing varied, with other random numbers</source>
   <translation>Sans variation, avec d’autres nombres aléatoires</translation>
  </message>
  <message>
   <source>Nothing was changed.</source>
   <translation>Rien n’a été modifié.</translation>
  </message>
  <message>
   <source>Now</source>
   <translation>Actuellement</translation>
  </message>
  <message>
   <source>Numbered from the lowest risk.</source>
   <translation>Numérotés à partir du risque le plus faible.</translation>
  </message>
  <message>
   <source>Numbers are rates per year. A box gives the chance of passing HIV on, without a cofactor. People also leave every state at {exit_rate} a year.</source>
   <translation>Les nombres sont des taux annuels. Une case donne la probabilité de transmettre le VIH, sans cofacteur. On quitte aussi chaque état au taux de {exit_rate} par an.</translation>
  </message>
  <message>
   <source>Numbers are rates per year. Clearance of infection is given at ages {young} and {old}. Other types multiply these by their relative rates.</source>
   <translation>Les nombres sont des taux par an. La clairance de l’infection est donnée à {young} et {old} ans. Les autres types les multiplient par leurs taux relatifs.</translation>
  </message>
  <message>
   <source>Numbers are rates per year. Diagnosis is by symptoms; screening adds to it. Death rates are for the {treated} who are treated, before the multiplier for age. They are {times} times as high untreated, and last for {years:g} years.</source>
   <translation>Les nombres sont des taux annuels. Le diagnostic vient des symptômes ; le dépistage s’y ajoute. Les taux de mortalité sont ceux des {treated} de femmes traitées, avant le multiplicateur selon l’âge. Ils sont {times} fois plus élevés sans traitement, et durent {years:g} ans.</translation>
  </message>
  <message>
   <source>Observed active women</source>
   <translation>Femmes actives observées</translation>
  </message>
  <message>
   <source>Observed cancer incidence</source>
   <translation>Incidence observée du cancer</translation>
  </message>
  <message>
   <source>Observed cancer mortality</source>
   <translation>Mortalité observée par cancer</translation>
  </message>
  <message>
   <source>Observed partners</source>
   <translation>Partenaires observés</translation>
  </message>
  <message>
   <source>Observed prevalence</source>
   <translation>Prévalence observée</translation>
  </message>
  <message>
   <source>Observed prevalence and ART</source>
   <translation>Prévalence et TAR observés</translation>
  </message>
  <message>
   <source>Observed sexual debut</source>
   <translation>Premier rapport observé</translation>
  </message>
  <message>
   <source>Observed types in cancer</source>
   <translation>Types observés dans les cancers</translation>
  </message>
  <message>
   <source>Of a cancer that she survives.</source>
   <translation>Pour un cancer auquel elle survit.</translation>
  </message>
  <message>
   <source>Of all sexually active women of this level and age, single or not.</source>
   <translation>Parmi toutes les femmes sexuellement actives de ce niveau et de cet âge, seules ou non.</translation>
  </message>
  <message>
   <source>Of all women. Part of L2.</source>
   <translation>Parmi toutes les femmes. Elles font partie de L2.</translation>
  </message>
  <message>
   <source>Of asymptomatic people, under early treatment.</source>
   <translation>Parmi les asymptomatiques, avec le traitement précoce.</translation>
  </message>
  <message>
   <source>Of both sexes at ages 15 to 49, drawn beside the model. Incidence is per year. Used only when HIV is on.</source>
   <translation>Pour les deux sexes de 15 à 49 ans, tracées à côté du modèle. L’incidence est annuelle. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>Of both sexes at ages 15 to 49. Used only when HIV is on.</source>
   <translation>Pour les deux sexes, de 15 à 49 ans. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>Of each type, in sexually active people.</source>
   <translation>De chaque type, chez les personnes sexuellement actives.</translation>
  </message>
  <message>
   <source>Of every cancer.</source>
   <translation>Pour chaque cancer.</translation>
  </message>
  <message>
   <source>Of his own risk. It acts on HIV only.</source>
   <translation>En part du risque de l’homme. Elle n’agit que sur le VIH.</translation>
  </message>
  <message>
   <source>Of sexually active women in the general population.</source>
   <translation>Parmi les femmes sexuellement actives de la population générale.</translation>
  </message>
  <message>
   <source>Of the L3 women who are selling sex then.</source>
   <translation>Parmi les femmes L3 qui exercent alors le travail du sexe.</translation>
  </message>
  <message>
   <source>Of the doses bought at 'Vaccine prices'.</source>
   <translation>Parmi les doses achetées aux « Prix des vaccins ».</translation>
  </message>
  <message>
   <source>Of the largest observation in the series.</source>
   <translation>En part de la plus grande observation de la série.</translation>
  </message>
  <message>
   <source>Of the risk of one act. They act on HIV only.</source>
   <translation>En part du risque d’un rapport. Il n’agit que sur le VIH.</translation>
  </message>
  <message>
   <source>Of the same women. Must be below 1.</source>
   <translation>Parmi les mêmes femmes. Doit être inférieure à 1.</translation>
  </message>
  <message>
   <source>Of the women invited that year. Empty: the share ever screened today.</source>
   <translation>Parmi les femmes invitées cette année-là. Vide : la part actuellement dépistée au moins une fois.</translation>
  </message>
  <message>
   <source>Of the women sent for treatment or, if that is at a later visit, of those who come back. Empty: the share not lost to follow-up today.</source>
   <translation>Parmi les femmes orientées vers un traitement ou, s’il a lieu à une visite ultérieure, parmi celles qui reviennent. Vide : la part qui n’est pas perdue de vue actuellement.</translation>
  </message>
  <message>
   <source>Of the women who are given a later visit.</source>
   <translation>Parmi les femmes convoquées à une visite ultérieure.</translation>
  </message>
  <message>
   <source>Of this and the reference, one uses the printed table and one a derived table, so the printed table's rounding and errata show up as an effect. Set 'Transition table' to derived in the base tables.</source>
   <translation>De ce scénario et de la référence, l’un utilise la table imprimée et l’autre une table dérivée : les arrondis et les errata de la table imprimée passent donc pour un effet. Réglez « Table de transition » sur « dérivé » dans les tableaux de base.</translation>
  </message>
  <message>
   <source>Of those ever screened.</source>
   <translation>Parmi celles dépistées au moins une fois.</translation>
  </message>
  <message>
   <source>Of untreated people.</source>
   <translation>Parmi les personnes non traitées.</translation>
  </message>
  <message>
   <source>Of women who live through the screening ages. The rest (S4) are never screened.</source>
   <translation>Parmi les femmes qui traversent les âges du dépistage. Les autres (S4) ne sont jamais dépistées.</translation>
  </message>
  <message>
   <source>Of {allowed:,} possible packages, {tried:,} were simulated, and {confirmed:,} were confirmed on {sets} of {people:,} people.</source>
   <translation>Sur {allowed:,} paquets possibles, {tried:,} ont été simulés, et {confirmed:,} confirmés sur {sets} de {people:,} personnes.</translation>
  </message>
  <message>
   <source>Off, no other table about HIV or ART matters.</source>
   <translation>Sinon, aucun autre tableau sur le VIH ou le TAR ne compte.</translation>
  </message>
  <message>
   <source>On 1 January.</source>
   <translation>Au 1er janvier.</translation>
  </message>
  <message>
   <source>On 1 January. A fraction puts that share of the first infections a year later.</source>
   <translation>Le 1er janvier. Une fraction reporte d’un an cette part des premières infections.</translation>
  </message>
  <message>
   <source>On ART</source>
   <translation>Sous TAR</translation>
  </message>
  <message>
   <source>On ART in all</source>
   <translation>Total sous TAR</translation>
  </message>
  <message>
   <source>On ART, in need</source>
   <translation>Éligibles sous TAR</translation>
  </message>
  <message>
   <source>On average.</source>
   <translation>En moyenne.</translation>
  </message>
  <message>
   <source>On second line</source>
   <translation>En deuxième ligne</translation>
  </message>
  <message>
   <source>On the same day, or at a later visit, which some women miss. Ablation and excision differ only in price.</source>
   <translation>Le jour même, ou à une visite ultérieure, que certaines femmes manquent. L’ablation et l’excision ne diffèrent que par le prix.</translation>
  </message>
  <message>
   <source>On top of the HPV DNA test.</source>
   <translation>En plus du test ADN-VPH.</translation>
  </message>
  <message>
   <source>On top of the background.</source>
   <translation>En plus de la mortalité de fond.</translation>
  </message>
  <message>
   <source>On top of the treatment.</source>
   <translation>En plus du traitement.</translation>
  </message>
  <message>
   <source>Once it is open, one button calibrates it.</source>
   <translation>Une fois le pays ouvert, un bouton permet de le calibrer.</translation>
  </message>
  <message>
   <source>Once, at 35</source>
   <translation>Une fois, à 35 ans</translation>
  </message>
  <message>
   <source>Once, at 45</source>
   <translation>Une fois, à 45 ans</translation>
  </message>
  <message>
   <source>One</source>
   <translation>Une</translation>
  </message>
  <message>
   <source>One dose is assumed to protect for life.</source>
   <translation>Une dose est supposée protéger à vie.</translation>
  </message>
  <message>
   <source>One dose lasts</source>
   <translation>Durée d’une dose</translation>
  </message>
  <message>
   <source>One dose protects {lasts}.</source>
   <translation>Une dose protège {lasts}.</translation>
  </message>
  <message>
   <source>One dose, the cautious case</source>
   <translation>Une dose, hypothèse prudente</translation>
  </message>
  <message>
   <source>One outcome holds for all of a woman's lesions. Treatment leaves infections without a lesion alone, and does not cure a cancer.</source>
   <translation>Une même issue vaut pour toutes les lésions d’une femme. Le traitement ne touche pas les infections sans lésion, et ne guérit pas un cancer.</translation>
  </message>
  <message>
   <source>One over the mean time. For type 16. Other types multiply it by their relative rate.</source>
   <translation>L’inverse de la durée moyenne. Pour le type 16. Les autres types le multiplient par leur taux relatif.</translation>
  </message>
  <message>
   <source>One price for every vaccine</source>
   <translation>Prix unique pour tous les vaccins</translation>
  </message>
  <message>
   <source>One row for each pair of risk groups, with the lower number first. Groups above the number of risk groups are ignored.</source>
   <translation>Une ligne par paire de groupes de risque, le plus petit numéro en premier. Les groupes au-delà du nombre de groupes de risque sont ignorés.</translation>
  </message>
  <message>
   <source>One row for each person: sex (M or F), age, weight and hiv (0 or 1), and if you have them employed (0 or 1) and earnings. They replace the tables' prevalence, age structure and employment. With no rows, the tables are used.</source>
   <translation>Une ligne par personne : sex (M ou F), age, weight et hiv (0 ou 1), et si vous les avez employed (0 ou 1) et earnings. Elles remplacent la prévalence, la structure par âge et l’emploi des tableaux. Sans lignes, ce sont les tableaux qui servent.</translation>
  </message>
  <message>
   <source>One set gives no range. Sensitivity analysis shows how much the inputs matter.</source>
   <translation>Un seul jeu ne donne pas d’intervalle. L’analyse de sensibilité montre le poids des entrées.</translation>
  </message>
  <message>
   <source>Only the adaptive method can start from fitted sets.</source>
   <translation>Seule la méthode adaptative peut partir de jeux ajustés.</translation>
  </message>
  <message>
   <source>Only the scenario '{name}' is changed.</source>
   <translation>Seul le scénario « {name} » est modifié.</translation>
  </message>
  <message>
   <source>Only the table '{title}' is read. The others stay as they are.</source>
   <translation>Seul le tableau « {title} » est lu. Les autres restent tels quels.</translation>
  </message>
  <message>
   <source>Only these tables are in the workbook, and the others stay as they are: {read}.</source>
   <translation>Seuls ces tableaux sont dans le classeur, et les autres restent tels quels : {read}.</translation>
  </message>
  <message>
   <source>Open</source>
   <translation>Ouvrir</translation>
  </message>
  <message>
   <source>Open a country</source>
   <translation>Ouvrir un pays</translation>
  </message>
  <message>
   <source>Open a project or workbook…</source>
   <translation>Ouvrir un projet ou un classeur…</translation>
  </message>
  <message>
   <source>Open an example that does: {name}</source>
   <translation>Ouvrir un exemple qui en a : {name}</translation>
  </message>
  <message>
   <source>Open rece&amp;nt</source>
   <translation>Fichiers ré&amp;cents</translation>
  </message>
  <message>
   <source>Opening…</source>
   <translation>Ouverture…</translation>
  </message>
  <message>
   <source>Optional. A row replaces the rate at which single women of that level and age find partners by: new partners / (1 - share in a stable partnership). For L3 it is her clients while she sells sex.</source>
   <translation>Facultatif. Une ligne remplace le taux auquel les femmes seules de ce niveau et de cet âge trouvent des partenaires par : nouveaux partenaires / (1 - part en relation stable). Pour L3, ce sont ses clients tant qu’elle vend des rapports.</translation>
  </message>
  <message>
   <source>Or GDP</source>
   <translation>Ou PIB</translation>
  </message>
  <message>
   <source>Or death rate</source>
   <translation>Ou taux de mortalité</translation>
  </message>
  <message>
   <source>Or from the first year reported, if that is later. Costs and DALYs are discounted to it.</source>
   <translation>Ou dès la première année présentée, si elle est postérieure. Les coûts et les AVCI sont actualisés à cette date.</translation>
  </message>
  <message>
   <source>Or its population in 2025</source>
   <translation>Ou sa population en 2025</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>Autre</translation>
  </message>
  <message>
   <source>Other targets</source>
   <translation>Autres cibles</translation>
  </message>
  <message>
   <source>Other types</source>
   <translation>Autres types</translation>
  </message>
  <message>
   <source>Other years</source>
   <translation>Autres années</translation>
  </message>
  <message>
   <source>Others that were simulated</source>
   <translation>Autres options simulées</translation>
  </message>
  <message>
   <source>Otherwise she is treated for a lesion, which does not cure it.</source>
   <translation>Sinon, elle est traitée pour une lésion, ce qui ne le guérit pas.</translation>
  </message>
  <message>
   <source>Outcome</source>
   <translation>Résultat</translation>
  </message>
  <message>
   <source>Output</source>
   <translation>Production</translation>
  </message>
  <message>
   <source>Output per worker</source>
   <translation>Production par travailleur</translation>
  </message>
  <message>
   <source>Over 100 years, with 80% of girls vaccinated at 9.</source>
   <translation>Sur 100 ans, avec 80 % des filles vaccinées à 9 ans.</translation>
  </message>
  <message>
   <source>Overview</source>
   <translation>Aperçu</translation>
  </message>
  <message>
   <source>PDF files (*.pdf)</source>
   <translation>Fichiers PDF (*.pdf)</translation>
  </message>
  <message>
   <source>PDF, {language} (*.pdf)</source>
   <translation>PDF, {language} (*.pdf)</translation>
  </message>
  <message>
   <source>PHIA codes</source>
   <translation>codes des enquêtes PHIA</translation>
  </message>
  <message>
   <source>PNG images (*.png)</source>
   <translation>Images PNG (*.png)</translation>
  </message>
  <message>
   <source>Package</source>
   <translation>Paquet</translation>
  </message>
  <message>
   <source>Packages that these ticks allow: {count:,}.</source>
   <translation>Paquets permis par ces cases : {count:,}.</translation>
  </message>
  <message>
   <source>Page {number} of {count}</source>
   <translation>Page {number} sur {count}</translation>
  </message>
  <message>
   <source>Pages</source>
   <translation>Pages</translation>
  </message>
  <message>
   <source>Pages of the analysis</source>
   <translation>Pages de l’analyse</translation>
  </message>
  <message>
   <source>Pages of the calibration</source>
   <translation>Pages de la calibration</translation>
  </message>
  <message>
   <source>Pages of the decision</source>
   <translation>Pages de la décision</translation>
  </message>
  <message>
   <source>Pages of the results</source>
   <translation>Pages des résultats</translation>
  </message>
  <message>
   <source>Paid contacts are in the table Paid sex.</source>
   <translation>Les rapports tarifés sont dans le tableau Sexe tarifé.</translation>
  </message>
  <message>
   <source>Paid contacts that can pass HPV</source>
   <translation>Rapports tarifés pouvant transmettre le VPH</translation>
  </message>
  <message>
   <source>Paid sex</source>
   <translation>Sexe tarifé</translation>
  </message>
  <message>
   <source>Paid sex is a spell</source>
   <translation>Le sexe tarifé est une période</translation>
  </message>
  <message>
   <source>Paid sex now, ages 15 to 49</source>
   <translation>Sexe tarifé actuel, 15 à 49 ans</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Paramètre</translation>
  </message>
  <message>
   <source>Parameters</source>
   <translation>Paramètres</translation>
  </message>
  <message>
   <source>Parameters found</source>
   <translation>Paramètres trouvés</translation>
  </message>
  <message>
   <source>Partial rank correlation</source>
   <translation>Corrélation partielle des rangs</translation>
  </message>
  <message>
   <source>Partner rates</source>
   <translation>Taux de partenaires</translation>
  </message>
  <message>
   <source>Partner rates are fitted to the observed prevalence under this structure.</source>
   <translation>Les taux de nouveaux partenaires sont ajustés à la prévalence observée sous cette structure.</translation>
  </message>
  <message>
   <source>Partner rates are not marked as fitted. Check the prevalence against the observations.</source>
   <translation>Les taux de nouveaux partenaires ne sont pas marqués comme ajustés. Comparez la prévalence aux observations.</translation>
  </message>
  <message>
   <source>Partner rates from surveys</source>
   <translation>Taux de partenaires des enquêtes</translation>
  </message>
  <message>
   <source>Partner rates were fitted to prevalence alone, and never to the shares. Group sizes come from another African model. Which pair of groups has which partnership length, and the end of the window in 2007, are assumed.</source>
   <translation>Les taux de nouveaux partenaires ont été ajustés à la seule prévalence, et jamais aux parts. La taille des groupes vient d’un autre modèle africain. La durée des relations attribuée à chaque paire de groupes, et la fin de la fenêtre en 2007, sont des hypothèses.</translation>
  </message>
  <message>
   <source>Partner rates were not refitted after the changes. So this shows what the changes would do to the epidemic, and not how they alter the account of the observed one.</source>
   <translation>Les taux de nouveaux partenaires n’ont pas été réajustés après les modifications. On voit donc l’effet qu’elles auraient sur l’épidémie, et non ce qu’elles changent à l’explication de l’épidémie observée.</translation>
  </message>
  <message>
   <source>Partner's group</source>
   <translation>Groupe du partenaire</translation>
  </message>
  <message>
   <source>Partner's level (window)</source>
   <translation>Niveau du partenaire (fenêtre)</translation>
  </message>
  <message>
   <source>Partners in 12 months, ages 15 to 24</source>
   <translation>Partenaires en 12 mois, 15 à 24 ans</translation>
  </message>
  <message>
   <source>Partnership</source>
   <translation>Relation</translation>
  </message>
  <message>
   <source>Partnership lengths</source>
   <translation>Durée des relations</translation>
  </message>
  <message>
   <source>Partnerships</source>
   <translation>Relations</translation>
  </message>
  <message>
   <source>Paste</source>
   <translation>Coller</translation>
  </message>
  <message>
   <source>Pause</source>
   <translation>Pause</translation>
  </message>
  <message>
   <source>People</source>
   <translation>Personnes</translation>
  </message>
  <message>
   <source>People aged 10 and over in each set. Below 50,000, results are noisy and rare types can die out.</source>
   <translation>Personnes de 10 ans et plus dans chaque jeu. En dessous de 50 000, les résultats sont bruités et les types rares peuvent disparaître.</translation>
  </message>
  <message>
   <source>People aged 10+</source>
   <translation>10 ans et plus</translation>
  </message>
  <message>
   <source>People aged 15 to 19 at each later date. They arrive with the base prevalence of that age.</source>
   <translation>Les personnes de 15 à 19 ans à chaque date ultérieure. Elles arrivent avec la prévalence de base de cet âge.</translation>
  </message>
  <message>
   <source>People enter at age 10, at the constant rate that balances background deaths.</source>
   <translation>On entre à 10 ans, au taux constant qui compense la mortalité de fond.</translation>
  </message>
  <message>
   <source>People in the base year.</source>
   <translation>Les effectifs de l’année de base.</translation>
  </message>
  <message>
   <source>People on ART</source>
   <translation>Personnes sous TAR</translation>
  </message>
  <message>
   <source>People per cancer averted</source>
   <translation>Personnes par cancer évité</translation>
  </message>
  <message>
   <source>People vaccinated</source>
   <translation>Personnes vaccinées</translation>
  </message>
  <message>
   <source>People with HIV</source>
   <translation>Personnes vivant avec le VIH</translation>
  </message>
  <message>
   <source>Per 100 person-years</source>
   <translation>Pour 100 personnes-années</translation>
  </message>
  <message>
   <source>Per 100,000 woman-years</source>
   <translation>Pour 100 000 femmes-années</translation>
  </message>
  <message>
   <source>Per person-year</source>
   <translation>Par personne-année</translation>
  </message>
  <message>
   <source>Per {gain}, US$</source>
   <translation>Par {gain}, $ US</translation>
  </message>
  <message>
   <source>Persistent</source>
   <translation>Persistante</translation>
  </message>
  <message>
   <source>Persistent infection to CIN1</source>
   <translation>De l’infection persistante à CIN1</translation>
  </message>
  <message>
   <source>Person-years</source>
   <translation>Personnes-années</translation>
  </message>
  <message>
   <source>Perspective</source>
   <translation>Point de vue</translation>
  </message>
  <message>
   <source>Phases of CIN3</source>
   <translation>Phases de CIN3</translation>
  </message>
  <message>
   <source>Pick a country, give a budget, and save a brief. Or open an example.</source>
   <translation>Choisissez un pays, indiquez un budget et enregistrez une note de synthèse. Ou ouvrez un exemple.</translation>
  </message>
  <message>
   <source>Pick fewer rows: at most {count:,}.</source>
   <translation>Retenez moins de lignes : {count:,} au plus.</translation>
  </message>
  <message>
   <source>Pick the rows by '{heading}', which holds {names}.</source>
   <translation>Choisissez les lignes selon « {heading} », qui contient {names}.</translation>
  </message>
  <message>
   <source>Pick the rows by {names}.</source>
   <translation>Choisissez les lignes selon {names}.</translation>
  </message>
  <message>
   <source>Place in the prior range (%)</source>
   <translation>Position dans l’intervalle a priori (%)</translation>
  </message>
  <message>
   <source>Places frozen from</source>
   <translation>Places gelées à partir de</translation>
  </message>
  <message>
   <source>Planning period</source>
   <translation>Période de planification</translation>
  </message>
  <message>
   <source>Planning period, {years}</source>
   <translation>Période de planification, {years}</translation>
  </message>
  <message>
   <source>Policies</source>
   <translation>Politiques</translation>
  </message>
  <message>
   <source>Policies start here, and money is discounted to here.</source>
   <translation>Les politiques commencent à cette date, à laquelle les montants sont actualisés.</translation>
  </message>
  <message>
   <source>Policy</source>
   <translation>Politique</translation>
  </message>
  <message>
   <source>Policy models of HPV and HIV. StageSim is free software under the MIT licence, and comes with no warranty. Its window uses Qt and PySide6 under the GNU LGPL, version 3.</source>
   <translation>Modèles des politiques contre le VPH et le VIH. StageSim est un logiciel libre sous licence MIT, fourni sans aucune garantie. Sa fenêtre utilise Qt et PySide6 sous licence GNU LGPL, version 3.</translation>
  </message>
  <message>
   <source>Policy year</source>
   <translation>Année de la politique</translation>
  </message>
  <message>
   <source>Population</source>
   <translation>Population</translation>
  </message>
  <message>
   <source>Positive</source>
   <translation>Positif</translation>
  </message>
  <message>
   <source>Power of HIV's effects on lesions</source>
   <translation>Exposant des effets du VIH sur les lésions</translation>
  </message>
  <message>
   <source>Precise</source>
   <translation>Précise</translation>
  </message>
  <message>
   <source>Preparing the solver. The first time, this takes a few seconds.</source>
   <translation>Préparation du solveur. La première fois, cela prend quelques secondes.</translation>
  </message>
  <message>
   <source>Preset</source>
   <translation>Préréglage</translation>
  </message>
  <message>
   <source>Prevalence</source>
   <translation>Prévalence</translation>
  </message>
  <message>
   <source>Prevalence (microsimulation)</source>
   <translation>Prévalence (microsimulation)</translation>
  </message>
  <message>
   <source>Prevalence at the start</source>
   <translation>Prévalence au départ</translation>
  </message>
  <message>
   <source>Prevalence by risk group</source>
   <translation>Prévalence par groupe de risque</translation>
  </message>
  <message>
   <source>Prevalence when burn-in starts</source>
   <translation>Prévalence au début du rodage</translation>
  </message>
  <message>
   <source>Price</source>
   <translation>Prix</translation>
  </message>
  <message>
   <source>Price of</source>
   <translation>Prix de</translation>
  </message>
  <message>
   <source>Price year and doubt</source>
   <translation>Année des prix et incertitude</translation>
  </message>
  <message>
   <source>Prices</source>
   <translation>Prix</translation>
  </message>
  <message>
   <source>Prices are in doubt: its chance of fitting the budget is about {chance:.0%}.</source>
   <translation>Les prix sont incertains : la probabilité de tenir dans le budget est d’environ {chance:.0%}.</translation>
  </message>
  <message>
   <source>Prices are taken as known, since '{label}' is off on the Costs tab.</source>
   <translation>Les prix sont tenus pour connus, car « {label} » est désactivé dans l’onglet Coûts.</translation>
  </message>
  <message>
   <source>Prices assumed</source>
   <translation>Prix supposés</translation>
  </message>
  <message>
   <source>Prices from elsewhere</source>
   <translation>Prix venus d’ailleurs</translation>
  </message>
  <message>
   <source>Printed table used</source>
   <translation>Table imprimée utilisée</translation>
  </message>
  <message>
   <source>Printed table's constants</source>
   <translation>Constantes de la table imprimée</translation>
  </message>
  <message>
   <source>Printed transition table</source>
   <translation>Table de transition imprimée</translation>
  </message>
  <message>
   <source>Prior high</source>
   <translation>A priori max.</translation>
  </message>
  <message>
   <source>Prior low</source>
   <translation>A priori min.</translation>
  </message>
  <message>
   <source>Prior range</source>
   <translation>Intervalle a priori</translation>
  </message>
  <message>
   <source>Priors pressed against a bound:</source>
   <translation>Paramètres en butée de leur intervalle a priori :</translation>
  </message>
  <message>
   <source>Problem: {problem}</source>
   <translation>Problème : {problem}</translation>
  </message>
  <message>
   <source>Problems</source>
   <translation>Problèmes</translation>
  </message>
  <message>
   <source>Problems and notes</source>
   <translation>Problèmes et remarques</translation>
  </message>
  <message>
   <source>Problems: {count}</source>
   <translation>Problèmes : {count}</translation>
  </message>
  <message>
   <source>Procedures a year</source>
   <translation>Actes par an</translation>
  </message>
  <message>
   <source>Product</source>
   <translation>Produit</translation>
  </message>
  <message>
   <source>Productivity, asymptomatic</source>
   <translation>Productivité, asymptomatiques</translation>
  </message>
  <message>
   <source>Productivity, in need and on ART</source>
   <translation>Productivité, éligibles sous TAR</translation>
  </message>
  <message>
   <source>Productivity, in need and untreated</source>
   <translation>Productivité, éligibles non traités</translation>
  </message>
  <message>
   <source>Programme</source>
   <translation>Programme</translation>
  </message>
  <message>
   <source>Programme: {programme}</source>
   <translation>Programme : {programme}</translation>
  </message>
  <message>
   <source>Progress</source>
   <translation>Progression</translation>
  </message>
  <message>
   <source>Progression scale</source>
   <translation>Facteur de progression</translation>
  </message>
  <message>
   <source>Progression to need</source>
   <translation>Progression vers le besoin</translation>
  </message>
  <message>
   <source>Progression to need for ART</source>
   <translation>Progression vers le besoin de TAR</translation>
  </message>
  <message>
   <source>Progression when treated early</source>
   <translation>Progression si traité précocement</translation>
  </message>
  <message>
   <source>Project</source>
   <translation>Projet</translation>
  </message>
  <message>
   <source>Projects and workbooks</source>
   <translation>Projets et classeurs</translation>
  </message>
  <message>
   <source>Protection by doses</source>
   <translation>Protection selon les doses</translation>
  </message>
  <message>
   <source>Protection for 20 years</source>
   <translation>Protection de 20 ans</translation>
  </message>
  <message>
   <source>Protection lasts</source>
   <translation>Durée de protection</translation>
  </message>
  <message>
   <source>Protection of doses so far</source>
   <translation>Protection des doses passées</translation>
  </message>
  <message>
   <source>Published</source>
   <translation>Publié</translation>
  </message>
  <message>
   <source>Published beside ours</source>
   <translation>Chiffres publiés et simulés</translation>
  </message>
  <message>
   <source>Published figures for checks</source>
   <translation>Chiffres publiés pour vérifier</translation>
  </message>
  <message>
   <source>Published results</source>
   <translation>Résultats publiés</translation>
  </message>
  <message>
   <source>Published shares</source>
   <translation>Parts publiées</translation>
  </message>
  <message>
   <source>Put these sections in the report:</source>
   <translation>Mettre ces sections dans le rapport :</translation>
  </message>
  <message>
   <source>Quadrivalent</source>
   <translation>Quadrivalent</translation>
  </message>
  <message>
   <source>Quick</source>
   <translation>Rapide</translation>
  </message>
  <message>
   <source>R0 by stage</source>
   <translation>R0 par stade</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Intervalle</translation>
  </message>
  <message>
   <source>Range over sets</source>
   <translation>Intervalle des jeux</translation>
  </message>
  <message>
   <source>Ranges and chances draw the prices from their ranges.</source>
   <translation>Les intervalles et les probabilités tirent les prix dans leurs intervalles.</translation>
  </message>
  <message>
   <source>Ranges are the {band}. They show simulation noise, and not how uncertain the inputs are.</source>
   <translation>Les intervalles vont du {band}. Ils montrent le bruit de simulation, et non l’incertitude des entrées.</translation>
  </message>
  <message>
   <source>Ranges are the {band}. They show uncertainty in the fitted inputs, with simulation noise.</source>
   <translation>Les intervalles vont du {band}. Ils montrent l’incertitude des entrées ajustées, bruit de simulation compris.</translation>
  </message>
  <message>
   <source>Ranges for four shares: of women with a high-risk type, those with 16 or 18 and those with CIN2 or worse; women in a stable partnership; and current clients with type 16.</source>
   <translation>Intervalles pour quatre proportions : parmi les femmes ayant un type à haut risque, celles qui ont 16 ou 18 et celles qui ont CIN2 ou plus ; les femmes en relation stable ; et les clients actuels ayant le type 16.</translation>
  </message>
  <message>
   <source>Ranges for prevalence in sexually active women, as a test would read it.</source>
   <translation>Intervalles de la prévalence chez les femmes sexuellement actives, telle qu’un test la mesurerait.</translation>
  </message>
  <message>
   <source>Rate</source>
   <translation>Taux</translation>
  </message>
  <message>
   <source>Rates relative to type 16</source>
   <translation>Taux relatifs au type 16</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>Rationale and description of model</source>
   <translation>Justification et description du modèle</translation>
  </message>
  <message>
   <source>Re&amp;set the selected cells</source>
   <translation>Réinitialiser les cellules &amp;sélectionnées</translation>
  </message>
  <message>
   <source>Reached in</source>
   <translation>Atteinte en</translation>
  </message>
  <message>
   <source>Reached in the target year.</source>
   <translation>Atteinte l’année visée.</translation>
  </message>
  <message>
   <source>Read it again</source>
   <translation>Le relire</translation>
  </message>
  <message>
   <source>Reading…</source>
   <translation>Lecture…</translation>
  </message>
  <message>
   <source>Real, from the policy year. 0.02 is 2%.</source>
   <translation>Réelle, à partir de l’année de la politique. 0,02 vaut 2 %.</translation>
  </message>
  <message>
   <source>Recent cost of ART</source>
   <translation>Coût récent du TAR</translation>
  </message>
  <message>
   <source>Recent files</source>
   <translation>Fichiers récents</translation>
  </message>
  <message>
   <source>Recommendation</source>
   <translation>Recommandation</translation>
  </message>
  <message>
   <source>Recommended</source>
   <translation>Option recommandée</translation>
  </message>
  <message>
   <source>Recover</source>
   <translation>Récupérer</translation>
  </message>
  <message>
   <source>Recovery ratio</source>
   <translation>Ratio de récupération</translation>
  </message>
  <message>
   <source>Reference</source>
   <translation>Référence</translation>
  </message>
  <message>
   <source>Refusal</source>
   <translation>Refus</translation>
  </message>
  <message>
   <source>Regional to distant</source>
   <translation>Régional vers métastatique</translation>
  </message>
  <message>
   <source>Relative to treated.</source>
   <translation>Par rapport à un cancer traité.</translation>
  </message>
  <message>
   <source>Remark</source>
   <translation>Remarque</translation>
  </message>
  <message>
   <source>Remove rows</source>
   <translation>Retirer</translation>
  </message>
  <message>
   <source>Remove the example's rows</source>
   <translation>Retirer ses lignes</translation>
  </message>
  <message>
   <source>Remove the fitted sets</source>
   <translation>Retirer les jeux ajustés</translation>
  </message>
  <message>
   <source>Remove the survey</source>
   <translation>Retirer l’enquête</translation>
  </message>
  <message>
   <source>Remove them</source>
   <translation>Les supprimer</translation>
  </message>
  <message>
   <source>Rename the scenario</source>
   <translation>Renommer le scénario</translation>
  </message>
  <message>
   <source>Repeat cytology
after {months:g} months</source>
   <translation>Cytologie de contrôle
après {months:g} mois</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>Report as &amp;HTML…</source>
   <translation>Rapport en &amp;HTML…</translation>
  </message>
  <message>
   <source>Report as &amp;PDF…</source>
   <translation>Rapport en &amp;PDF…</translation>
  </message>
  <message>
   <source>Report year</source>
   <translation>Année du bilan</translation>
  </message>
  <message>
   <source>Reset</source>
   <translation>Rétablir</translation>
  </message>
  <message>
   <source>Reset cells</source>
   <translation>Rétablir</translation>
  </message>
  <message>
   <source>Reset table</source>
   <translation>Tout rétablir</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Résultat</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Résultats</translation>
  </message>
  <message>
   <source>Resume</source>
   <translation>Reprendre</translation>
  </message>
  <message>
   <source>Resume a calibration</source>
   <translation>Reprendre une calibration</translation>
  </message>
  <message>
   <source>Risk groups</source>
   <translation>Groupes de risque</translation>
  </message>
  <message>
   <source>Risk of cancer with HIV</source>
   <translation>Risque de cancer avec le VIH</translation>
  </message>
  <message>
   <source>Risk of infection</source>
   <translation>Risque d’infection</translation>
  </message>
  <message>
   <source>Risk ratio with HIV (window)</source>
   <translation>Risque relatif avec VIH (fenêtre)</translation>
  </message>
  <message>
   <source>Routine vaccination has one age. A campaign has a range of ages, and usually a last year. Ages are those on 1 January, and a routine age under 9 counts as 9. A programme starts in the first year of its coverage.</source>
   <translation>La vaccination de routine a un seul âge. Une campagne a une tranche d’âge, et en général une dernière année. Les âges sont ceux du 1er janvier, et un âge de routine inférieur à 9 ans compte comme 9. Un programme commence la première année de sa couverture.</translation>
  </message>
  <message>
   <source>Row {number} is a draft. It is not run or saved until you fill in: {needed}.</source>
   <translation>La ligne {number} est un brouillon. Elle n’est ni simulée ni enregistrée tant qu’il reste à remplir : {needed}.</translation>
  </message>
  <message>
   <source>Row {number}: expected {width} cells, as in the header, but found {count}.</source>
   <translation>Ligne {number} : il faut {width} cellules, comme dans l’en-tête, et non {count}.</translation>
  </message>
  <message>
   <source>Rows</source>
   <translation>Lignes</translation>
  </message>
  <message>
   <source>Rows for {title}</source>
   <translation>Lignes pour « {title} »</translation>
  </message>
  <message>
   <source>Rows of inputs</source>
   <translation>Lignes d’entrées</translation>
  </message>
  <message>
   <source>Rows picked: {picked:,} of {count:,}. Check what is understood, and continue to the preview.</source>
   <translation>Lignes retenues : {picked:,} sur {count:,}. Vérifiez ce qui a été compris, puis passez à l’aperçu.</translation>
  </message>
  <message>
   <source>Rows taken into '{title}': {count:,}.</source>
   <translation>Lignes reprises dans « {title} » : {count:,}.</translation>
  </message>
  <message>
   <source>Run</source>
   <translation>Lancer</translation>
  </message>
  <message>
   <source>Run &amp;all scenarios</source>
   <translation>Lancer &amp;tous les scénarios</translation>
  </message>
  <message>
   <source>Run all scenarios</source>
   <translation>Lancer tous les scénarios</translation>
  </message>
  <message>
   <source>Run at reporting size</source>
   <translation>Calculer pour publication</translation>
  </message>
  <message>
   <source>Run the scenarios to see their value for money.</source>
   <translation>Lancez les scénarios pour voir leur rapport coût-efficacité.</translation>
  </message>
  <message>
   <source>Running total</source>
   <translation>Cumul</translation>
  </message>
  <message>
   <source>Running. The charts appear when the first set is done.</source>
   <translation>Simulation en cours. Les graphiques paraîtront après le premier jeu.</translation>
  </message>
  <message>
   <source>Runs</source>
   <translation>Simulations</translation>
  </message>
  <message>
   <source>Runs take green values from the fitted sets. Type another to override one.</source>
   <translation>Les valeurs en vert viennent des jeux ajustés. Saisissez-en une autre pour l’imposer.</translation>
  </message>
  <message>
   <source>Runs take it from the fitted sets: {values}.</source>
   <translation>Les simulations la prennent dans les jeux ajustés : {values}.</translation>
  </message>
  <message>
   <source>Runs that case. Undo takes it back.</source>
   <translation>Simule ce cas. Annuler le retire.</translation>
  </message>
  <message>
   <source>S0 to S3: groups of screened women, by how soon and how often they come.</source>
   <translation>S0 à S3 : groupes de femmes dépistées, selon la précocité et la fréquence de leurs visites.</translation>
  </message>
  <message>
   <source>SVG drawings (*.svg)</source>
   <translation>Dessins SVG (*.svg)</translation>
  </message>
  <message>
   <source>Sample</source>
   <translation>Échantillon</translation>
  </message>
  <message>
   <source>Sampler</source>
   <translation>Tirage</translation>
  </message>
  <message>
   <source>Save</source>
   <translation>Enregistrer</translation>
  </message>
  <message>
   <source>Save &amp;as…</source>
   <translation>Enregistrer &amp;sous…</translation>
  </message>
  <message>
   <source>Save a brief…</source>
   <translation>Note de synthèse…</translation>
  </message>
  <message>
   <source>Save as &amp;PNG…</source>
   <translation>Enregistrer en &amp;PNG…</translation>
  </message>
  <message>
   <source>Save as &amp;SVG…</source>
   <translation>Enregistrer en &amp;SVG…</translation>
  </message>
  <message>
   <source>Save as PD&amp;F…</source>
   <translation>Enregistrer en PD&amp;F…</translation>
  </message>
  <message>
   <source>Save its &amp;data as CSV…</source>
   <translation>Enregistrer ses &amp;données en CSV…</translation>
  </message>
  <message>
   <source>Save the chart</source>
   <translation>Enregistrer le graphique</translation>
  </message>
  <message>
   <source>Save your changes to {title}?</source>
   <translation>Enregistrer vos modifications de {title} ?</translation>
  </message>
  <message>
   <source>Save {title} with its new results?</source>
   <translation>Enregistrer {title} avec ses nouveaux résultats ?</translation>
  </message>
  <message>
   <source>Say which column holds '{column}', or give it.</source>
   <translation>Indiquez quelle colonne contient « {column} », ou donnez sa valeur.</translation>
  </message>
  <message>
   <source>Say which column holds '{column}'.</source>
   <translation>Indiquez quelle colonne contient « {column} ».</translation>
  </message>
  <message>
   <source>Scale a survey's weights</source>
   <translation>Caler les poids de l’enquête</translation>
  </message>
  <message>
   <source>Scales counts only.</source>
   <translation>N’agit que sur les effectifs.</translation>
  </message>
  <message>
   <source>Scatter plots</source>
   <translation>Nuages de points</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>Scénario</translation>
  </message>
  <message>
   <source>Scenario changes</source>
   <translation>Changements des scénarios</translation>
  </message>
  <message>
   <source>Scenario {scenario}. {about} Its changes are purple, and edits here change only this scenario.</source>
   <translation>Scénario {scenario}. {about} Ses changements sont en violet, et vos modifications ne touchent que lui.</translation>
  </message>
  <message>
   <source>Scenarios</source>
   <translation>Scénarios</translation>
  </message>
  <message>
   <source>Scenarios to run</source>
   <translation>Scénarios à lancer</translation>
  </message>
  <message>
   <source>Screen</source>
   <translation>Dépister</translation>
  </message>
  <message>
   <source>Screening</source>
   <translation>Dépistage</translation>
  </message>
  <message>
   <source>Screening and triage tests</source>
   <translation>Tests de dépistage et de triage</translation>
  </message>
  <message>
   <source>Screening coverage</source>
   <translation>Couverture du dépistage</translation>
  </message>
  <message>
   <source>Screening ends at age</source>
   <translation>Âge de fin du dépistage</translation>
  </message>
  <message>
   <source>Screening levels</source>
   <translation>Niveaux de dépistage</translation>
  </message>
  <message>
   <source>Screening pathway</source>
   <translation>Parcours de dépistage</translation>
  </message>
  <message>
   <source>Screening programmes</source>
   <translation>Programmes de dépistage</translation>
  </message>
  <message>
   <source>Screening starts at age</source>
   <translation>Âge de début du dépistage</translation>
  </message>
  <message>
   <source>Screening today</source>
   <translation>Dépistage actuel</translation>
  </message>
  <message>
   <source>Search all parameters</source>
   <translation>Chercher dans tous les paramètres</translation>
  </message>
  <message>
   <source>Searching the packages.</source>
   <translation>Recherche parmi les paquets.</translation>
  </message>
  <message>
   <source>Second dose</source>
   <translation>Deuxième dose</translation>
  </message>
  <message>
   <source>Second line</source>
   <translation>Deuxième ligne</translation>
  </message>
  <message>
   <source>See {section}.</source>
   <translation>Voir {section}.</translation>
  </message>
  <message>
   <source>Seed</source>
   <translation>Graine</translation>
  </message>
  <message>
   <source>Selection of outcomes</source>
   <translation>Choix des résultats de santé</translation>
  </message>
  <message>
   <source>Self-sampling and later visits</source>
   <translation>Auto-prélèvement et visites</translation>
  </message>
  <message>
   <source>Sensitivity</source>
   <translation>Sensibilité</translation>
  </message>
  <message>
   <source>Sensitivity of a self-sample</source>
   <translation>Sensibilité d’un auto-prélèvement</translation>
  </message>
  <message>
   <source>Separation by age</source>
   <translation>Séparation selon l’âge</translation>
  </message>
  <message>
   <source>Separation, L1 women</source>
   <translation>Séparation, femmes L1</translation>
  </message>
  <message>
   <source>Series</source>
   <translation>Série</translation>
  </message>
  <message>
   <source>Services</source>
   <translation>Services</translation>
  </message>
  <message>
   <source>Sets</source>
   <translation>Jeux</translation>
  </message>
  <message>
   <source>Sets in range</source>
   <translation>Jeux conformes</translation>
  </message>
  <message>
   <source>Setting and location</source>
   <translation>Cadre et lieu</translation>
  </message>
  <message>
   <source>Settings of the run</source>
   <translation>Réglages de la simulation</translation>
  </message>
  <message>
   <source>Several columns come from '{heading}'. Say which column tells them apart.</source>
   <translation>Plusieurs colonnes viennent de « {heading} ». Indiquez quelle colonne les distingue.</translation>
  </message>
  <message>
   <source>Several types among infected</source>
   <translation>Plusieurs types chez les infectées</translation>
  </message>
  <message>
   <source>Several types at once</source>
   <translation>Plusieurs types à la fois</translation>
  </message>
  <message>
   <source>Several…</source>
   <translation>Plusieurs…</translation>
  </message>
  <message>
   <source>Sex</source>
   <translation>Sexe</translation>
  </message>
  <message>
   <source>Sex workers to simulate</source>
   <translation>Travailleuses du sexe à simuler</translation>
  </message>
  <message>
   <source>Sexual Behaviour</source>
   <translation>Sexualité</translation>
  </message>
  <message>
   <source>Sexual debut</source>
   <translation>Premier rapport</translation>
  </message>
  <message>
   <source>Sexually active adults, with no age or sex. A constant number enter, so deaths from HIV shrink the population.</source>
   <translation>Des adultes sexuellement actifs, sans âge ni sexe. Les arrivées sont constantes : les décès dus au VIH réduisent donc la population.</translation>
  </message>
  <message>
   <source>Sexually active life</source>
   <translation>Durée de la vie sexuelle</translation>
  </message>
  <message>
   <source>Sexually active men</source>
   <translation>Hommes sexuellement actifs</translation>
  </message>
  <message>
   <source>Sexually active women</source>
   <translation>Sexuellement actives</translation>
  </message>
  <message>
   <source>Share</source>
   <translation>Part</translation>
  </message>
  <message>
   <source>Share of adults</source>
   <translation>Part des adultes</translation>
  </message>
  <message>
   <source>Share of all</source>
   <translation>Part du total</translation>
  </message>
  <message>
   <source>Share of cancers averted</source>
   <translation>Part des cancers évités</translation>
  </message>
  <message>
   <source>Share of infections</source>
   <translation>Part des infections</translation>
  </message>
  <message>
   <source>Share of infections from the {stage} stage, {scenario}</source>
   <translation>Part des infections dues au stade {stage}, {scenario}</translation>
  </message>
  <message>
   <source>Share of regressing CIN1 that clears</source>
   <translation>Part des CIN1 en régression éliminées</translation>
  </message>
  <message>
   <source>She comes back for her next routine test, if she has one.</source>
   <translation>Elle revient pour son prochain test de routine, si elle en a un.</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Feuille</translation>
  </message>
  <message>
   <source>Sheet '{title}': expected a row labelled {names}, but found none.</source>
   <translation>Feuille « {title} » : il manque une ligne intitulée {names}.</translation>
  </message>
  <message>
   <source>Show one sex, age band or type</source>
   <translation>N’afficher qu’un sexe, une tranche d’âge ou un type</translation>
  </message>
  <message>
   <source>Show the inputs</source>
   <translation>Afficher les entrées</translation>
  </message>
  <message>
   <source>Showing {name}, against {reference}.</source>
   <translation>Affiché : {name}, comparé à {reference}.</translation>
  </message>
  <message>
   <source>Showing {name}, the reference.</source>
   <translation>Affiché : {name}, la référence.</translation>
  </message>
  <message>
   <source>Simulate individuals</source>
   <translation>Simuler des individus</translation>
  </message>
  <message>
   <source>Simulated people</source>
   <translation>Personnes simulées</translation>
  </message>
  <message>
   <source>Simulation</source>
   <translation>Simulation</translation>
  </message>
  <message>
   <source>Since {since}; no estimate of coverage yet</source>
   <translation>Depuis {since} ; pas encore d’estimation de la couverture</translation>
  </message>
  <message>
   <source>Since {since}; {share:.0%} of girls had a dose in {year}</source>
   <translation>Depuis {since} ; {share:.0%} des filles ont reçu une dose en {year}</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Taille</translation>
  </message>
  <message>
   <source>Sizes of the higher groups, multiplier</source>
   <translation>Taille des groupes à plus haut risque, multiplicateur</translation>
  </message>
  <message>
   <source>Small</source>
   <translation>Faible</translation>
  </message>
  <message>
   <source>Some of its coverage is assumed in {years}.</source>
   <translation>Une partie de sa couverture est supposée en {years}.</translation>
  </message>
  <message>
   <source>Some of women's infections persist for years with no lesion, and CIN3 passes through phases before it invades. Both make cancer come long after infection.</source>
   <translation>Certaines infections des femmes persistent des années sans lésion, et CIN3 passe par des phases avant l’invasion. Le cancer survient ainsi longtemps après l’infection.</translation>
  </message>
  <message>
   <source>Some packages were passed over, since a price on the Costs tab is empty.</source>
   <translation>Certains paquets ont été écartés, car un prix de l’onglet Coûts est vide.</translation>
  </message>
  <message>
   <source>Something must be settled first. See the problems at the bottom right.</source>
   <translation>Un point reste à régler. Voyez les problèmes en bas à droite.</translation>
  </message>
  <message>
   <source>Something unexpected went wrong. Your project is still open.</source>
   <translation>Une erreur inattendue s’est produite. Votre projet est toujours ouvert.</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Source</translation>
  </message>
  <message>
   <source>Source of HIV infections</source>
   <translation>Source des infections à VIH</translation>
  </message>
  <message>
   <source>Source of funding</source>
   <translation>Source de financement</translation>
  </message>
  <message>
   <source>Sources</source>
   <translation>Sources</translation>
  </message>
  <message>
   <source>Specificity of HPV tests in surveys</source>
   <translation>Spécificité des tests VPH des enquêtes</translation>
  </message>
  <message>
   <source>Spread</source>
   <translation>Dispersion</translation>
  </message>
  <message>
   <source>Spread over Monte Carlo runs</source>
   <translation>Dispersion des simulations de Monte-Carlo</translation>
  </message>
  <message>
   <source>Stable partnership (window)</source>
   <translation>Relation stable (fenêtre)</translation>
  </message>
  <message>
   <source>Staff, transport and cold chain.</source>
   <translation>Personnel, transport et chaîne du froid.</translation>
  </message>
  <message>
   <source>Stage</source>
   <translation>Stade</translation>
  </message>
  <message>
   <source>Stage at diagnosis</source>
   <translation>Stade au diagnostic</translation>
  </message>
  <message>
   <source>StageSim does not guess them. The survey's codebook will say. Choose Missing for "don't know", a refusal or a test with no clear result.</source>
   <translation>StageSim ne les devine pas. Le dictionnaire des codes de l’enquête les explique. Choisissez Manquant pour « ne sait pas », un refus ou un test sans résultat net.</translation>
  </message>
  <message>
   <source>StageSim help</source>
   <translation>Aide de StageSim (en anglais)</translation>
  </message>
  <message>
   <source>StageSim projects</source>
   <translation>Projets StageSim</translation>
  </message>
  <message>
   <source>StageSim version</source>
   <translation>Version de StageSim</translation>
  </message>
  <message>
   <source>StageSim {version}, seed {seed}, digest {digest}</source>
   <translation>StageSim {version}, graine {seed}, empreinte {digest}</translation>
  </message>
  <message>
   <source>StageSim {version}, seed {seed}. It simulated {person_years:,.0f} person-years in {seconds:.2f} s.</source>
   <translation>StageSim {version}, graine {seed}. {person_years:,.0f} personnes-années ont été simulées en {seconds:.2f} s.</translation>
  </message>
  <message>
   <source>StageSim {version}, which is open source. Its manual describes the model. {caveat}</source>
   <translation>StageSim {version}, dont le code est ouvert. Son manuel décrit le modèle. {caveat}</translation>
  </message>
  <message>
   <source>StageSim's own assumptions were made by a language model, and no epidemiologist has reviewed them.</source>
   <translation>Les hypothèses propres à StageSim viennent d’un modèle de langage, et aucun épidémiologiste ne les a relues.</translation>
  </message>
  <message>
   <source>StageSim's search for the best buy tries many more packages than this table has.</source>
   <translation>La recherche du meilleur achat de StageSim essaie bien plus de paquets que ce tableau n’en compte.</translation>
  </message>
  <message>
   <source>Stages and groups</source>
   <translation>Stades et groupes</translation>
  </message>
  <message>
   <source>Stages of infection</source>
   <translation>Stades de l’infection</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <source>Standard population</source>
   <translation>Population type</translation>
  </message>
  <message>
   <source>Standardised cancer incidence</source>
   <translation>Incidence standardisée du cancer</translation>
  </message>
  <message>
   <source>Standardised cancer mortality</source>
   <translation>Mortalité standardisée par cancer</translation>
  </message>
  <message>
   <source>Standardised incidence</source>
   <translation>Incidence standardisée</translation>
  </message>
  <message>
   <source>Standardised incidence (window)</source>
   <translation>Incidence standardisée (fenêtre)</translation>
  </message>
  <message>
   <source>Standardised mortality</source>
   <translation>Mortalité standardisée</translation>
  </message>
  <message>
   <source>Standardised mortality (window)</source>
   <translation>Mortalité standardisée (fenêtre)</translation>
  </message>
  <message>
   <source>Start a new setting…</source>
   <translation>Créer un nouveau contexte…</translation>
  </message>
  <message>
   <source>Start from</source>
   <translation>Partir de</translation>
  </message>
  <message>
   <source>Starting in</source>
   <translation>À partir de</translation>
  </message>
  <message>
   <source>Starting…</source>
   <translation>Démarrage…</translation>
  </message>
  <message>
   <source>State</source>
   <translation>État</translation>
  </message>
  <message>
   <source>State diagram</source>
   <translation>Schéma des états</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Statut</translation>
  </message>
  <message>
   <source>Status: {standing}.</source>
   <translation>Statut : {standing}.</translation>
  </message>
  <message>
   <source>Step starts</source>
   <translation>Début de période</translation>
  </message>
  <message>
   <source>Stopping…</source>
   <translation>Arrêt…</translation>
  </message>
  <message>
   <source>Strength of HIV's effects</source>
   <translation>Force des effets du VIH</translation>
  </message>
  <message>
   <source>Studies of lesions in women with HIV also pick up their more frequent and longer infections, which the model already has. Applied in full at every step, they count those twice. Used only when HIV is on.</source>
   <translation>Les études des lésions chez les femmes vivant avec le VIH captent aussi leurs infections plus fréquentes et plus longues, que le modèle contient déjà. Appliquées en entier à chaque étape, elles les comptent deux fois. Utilisé seulement quand le VIH est activé.</translation>
  </message>
  <message>
   <source>Study</source>
   <translation>Étude</translation>
  </message>
  <message>
   <source>Study findings, limitations, generalisability, and current knowledge</source>
   <translation>Conclusions, limites, portée et état des connaissances</translation>
  </message>
  <message>
   <source>Study parameters</source>
   <translation>Paramètres de l’étude</translation>
  </message>
  <message>
   <source>Study population</source>
   <translation>Population étudiée</translation>
  </message>
  <message>
   <source>Summary</source>
   <translation>Résumé</translation>
  </message>
  <message>
   <source>Summary of main results</source>
   <translation>Résumé des principaux résultats</translation>
  </message>
  <message>
   <source>Supply of doses</source>
   <translation>Doses disponibles</translation>
  </message>
  <message>
   <source>Survey records</source>
   <translation>Données d’enquête</translation>
  </message>
  <message>
   <source>Survey results in women, which charts show. Changing them changes no target. Most are local studies. Leave the ages empty if they are not known.</source>
   <translation>Résultats d’enquêtes chez les femmes, que montrent les graphiques. Les modifier ne change aucune cible. La plupart sont des études locales. Laissez les âges vides s’ils sont inconnus.</translation>
  </message>
  <message>
   <source>Survey rows</source>
   <translation>Lignes de l’enquête</translation>
  </message>
  <message>
   <source>Survival on treatment</source>
   <translation>Survie sous traitement</translation>
  </message>
  <message>
   <source>Survival, years</source>
   <translation>Survie, années</translation>
  </message>
  <message>
   <source>Survivors then return to background mortality.</source>
   <translation>Les survivantes retrouvent ensuite la mortalité de fond.</translation>
  </message>
  <message>
   <source>Susceptibility</source>
   <translation>Susceptibilité</translation>
  </message>
  <message>
   <source>Susceptible</source>
   <translation>Susceptible</translation>
  </message>
  <message>
   <source>Switching programmes</source>
   <translation>Changement de programme</translation>
  </message>
  <message>
   <source>Switching to second line</source>
   <translation>Passage en deuxième ligne</translation>
  </message>
  <message>
   <source>Symptoms, distant cancer</source>
   <translation>Symptômes, cancer métastatique</translation>
  </message>
  <message>
   <source>Symptoms, local cancer</source>
   <translation>Symptômes, cancer localisé</translation>
  </message>
  <message>
   <source>Symptoms, regional cancer</source>
   <translation>Symptômes, cancer régional</translation>
  </message>
  <message>
   <source>Synthetic records</source>
   <translation>Individus synthétiques</translation>
  </message>
  <message>
   <source>Tab</source>
   <translation>Onglet</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tableau</translation>
  </message>
  <message>
   <source>Tables</source>
   <translation>Tableaux</translation>
  </message>
  <message>
   <source>Tables to replace</source>
   <translation>Tableaux à remplacer</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Cible</translation>
  </message>
  <message>
   <source>Target for cancer with HIV</source>
   <translation>Cible du cancer avec le VIH</translation>
  </message>
  <message>
   <source>Target range</source>
   <translation>Intervalle cible</translation>
  </message>
  <message>
   <source>Target settings</source>
   <translation>Réglage des cibles</translation>
  </message>
  <message>
   <source>Target year</source>
   <translation>Année visée</translation>
  </message>
  <message>
   <source>Targets</source>
   <translation>Cibles</translation>
  </message>
  <message>
   <source>Targets that are assumed, not observed: {count}.</source>
   <translation>Cibles supposées, et non observées : {count}.</translation>
  </message>
  <message>
   <source>Targets that block, in the nearest {count} runs:</source>
   <translation>Cibles qui bloquent, dans les {count} simulations les plus proches :</translation>
  </message>
  <message>
   <source>Teenagers</source>
   <translation>Adolescentes</translation>
  </message>
  <message>
   <source>Terminal phase: lasts</source>
   <translation>Phase terminale : durée</translation>
  </message>
  <message>
   <source>Terminal phase: weight</source>
   <translation>Phase terminale : poids</translation>
  </message>
  <message>
   <source>Test</source>
   <translation>Test</translation>
  </message>
  <message>
   <source>Test positivity (window)</source>
   <translation>Positivité du test (fenêtre)</translation>
  </message>
  <message>
   <source>Tests a year</source>
   <translation>Tests par an</translation>
  </message>
  <message>
   <source>That is more than half: check which values mean positive.</source>
   <translation>C’est plus de la moitié : vérifiez quelles valeurs signifient positif.</translation>
  </message>
  <message>
   <source>That is your choice: the file itself points to {names}.</source>
   <translation>C’est votre choix : le fichier lui-même indique {names}.</translation>
  </message>
  <message>
   <source>That of the fitted inputs includes simulation noise, which a larger run lessens.</source>
   <translation>Celle des paramètres ajustés inclut du bruit de simulation, qu’une simulation plus grande réduit.</translation>
  </message>
  <message>
   <source>The French is model-translated, and has not been checked by a translator. The manual and the files are in English.</source>
   <translation>Le français est traduit par un modèle de langage, sans relecture par un traducteur. Le manuel et les fichiers sont en anglais.</translation>
  </message>
  <message>
   <source>The abstract, the appendix without its equations, and Table S1 were available, but not the body of the article. The formulas of the transition table were recovered from Table S1. The steps and scenarios follow the paper's outline.</source>
   <translation>Le résumé, l’annexe sans ses équations et le tableau S1 étaient disponibles, mais pas le corps de l’article. Les formules de la table de transition ont été retrouvées à partir du tableau S1. Les périodes et les scénarios suivent les grandes lignes de l’article.</translation>
  </message>
  <message>
   <source>The address of a Dask scheduler, such as tcp://10.0.0.5:8786, or nothing for this computer.
It must be on a trusted network: it is sent the project, and can run code on this computer.</source>
   <translation>L’adresse d’un ordonnanceur Dask, par exemple tcp://10.0.0.5:8786, ou rien pour cet ordinateur.
Il doit être sur un réseau de confiance : il reçoit le projet et peut exécuter du code sur cet ordinateur.</translation>
  </message>
  <message>
   <source>The age at which the rate applies as given.</source>
   <translation>L’âge auquel le taux s’applique tel quel.</translation>
  </message>
  <message>
   <source>The age bands in which cancer incidence is a target. Each series has its own margin.</source>
   <translation>Les tranches d’âge où l’incidence du cancer est une cible. Chaque série a sa propre marge.</translation>
  </message>
  <message>
   <source>The ages of the men whom L0 and L1 women look for. Each row is multiplied by men's activity by age and then rescaled to add up to 1.</source>
   <translation>L’âge des hommes que cherchent les femmes L0 et L1. Chaque ligne est multipliée par l’activité des hommes selon l’âge, puis ramenée à une somme de 1.</translation>
  </message>
  <message>
   <source>The ages of the men whom L2 women look for. Each row is multiplied by men's activity by age and then rescaled to add up to 1.</source>
   <translation>L’âge des hommes que cherchent les femmes L2. Chaque ligne est multipliée par l’activité des hommes selon l’âge, puis ramenée à une somme de 1.</translation>
  </message>
  <message>
   <source>The analysis</source>
   <translation>L’analyse</translation>
  </message>
  <message>
   <source>The analysis was not started.</source>
   <translation>L’analyse n’a pas été lancée.</translation>
  </message>
  <message>
   <source>The authors should add their reasons and context.</source>
   <translation>Aux auteurs d’ajouter leurs raisons et le contexte.</translation>
  </message>
  <message>
   <source>The base population is the United Nations' and not the surveys'. What a freeze holds, its level in Cameroon and Tanzania, the rise to universal access and who is treated early are assumed.</source>
   <translation>La population de base est celle des Nations unies, et non celle des enquêtes. Ce que maintient un gel, son niveau au Cameroun et en Tanzanie, la montée vers l’accès universel et le choix de ceux qui sont traités précocement sont des hypothèses.</translation>
  </message>
  <message>
   <source>The base tables.</source>
   <translation>Les tableaux de base.</translation>
  </message>
  <message>
   <source>The best buy at its cost</source>
   <translation>Le meilleur achat à ce coût</translation>
  </message>
  <message>
   <source>The best buy for {budget} a year is {package}: it averts {deaths} deaths in {years}, and adds {cost} a year to the government's costs in {period}.</source>
   <translation>Le meilleur achat pour {budget} par an est {package} : il évite des décès, au nombre de {deaths} sur la période {years}, et ajoute {cost} par an aux dépenses de l’État sur la période {period}.</translation>
  </message>
  <message>
   <source>The best value gives the most health for which each further {gain} costs under {threshold}, the threshold.</source>
   <translation>L’option la plus efficiente donne le plus de santé sans payer plus de {threshold}, le seuil, par {gain} en plus.</translation>
  </message>
  <message>
   <source>The best value is the same over the threshold's range, US$ {low} to {high}.</source>
   <translation>Le scénario le plus efficient reste le même sur tout l’intervalle du seuil, de {low} à {high} $ US.</translation>
  </message>
  <message>
   <source>The budget must also cover today's programme, which costs {cost} a year. Against that programme, this choice {health}.</source>
   <translation>Le budget doit aussi couvrir le programme actuel, qui coûte {cost} par an. Par rapport à ce programme, ce choix {health}.</translation>
  </message>
  <message>
   <source>The budget, {period}</source>
   <translation>Le budget, {period}</translation>
  </message>
  <message>
   <source>The calibration</source>
   <translation>La calibration</translation>
  </message>
  <message>
   <source>The calibration failed, and nothing was changed. The report says why.</source>
   <translation>La calibration a échoué, et rien n’a été modifié. Le rapport en donne la raison.</translation>
  </message>
  <message>
   <source>The calibration is out of date. Changed since: {titles}.</source>
   <translation>La calibration est périmée. Modifié depuis : {titles}.</translation>
  </message>
  <message>
   <source>The calibration is out of date. Inputs or targets have changed since, so the results may no longer match the data.</source>
   <translation>La calibration est périmée. Des entrées ou des cibles ont changé depuis : les résultats peuvent ne plus correspondre aux observations.</translation>
  </message>
  <message>
   <source>The calibration was not started.</source>
   <translation>La calibration n’a pas été lancée.</translation>
  </message>
  <message>
   <source>The cancer rates by age are erratic or rest on few cases, so they are fitted in three wide bands.</source>
   <translation>Les taux de cancer par âge sont irréguliers ou reposent sur peu de cas. Ils sont donc ajustés sur trois grandes tranches d’âge.</translation>
  </message>
  <message>
   <source>The chance of a positive result, given her worst lesion.</source>
   <translation>La probabilité d’un résultat positif, selon sa lésion la plus grave.</translation>
  </message>
  <message>
   <source>The chance of a positive result. A woman with no high-risk type counts as uninfected, whatever her lesion. Genotyping is positive if she carries type 16 or 18.</source>
   <translation>La probabilité d’un résultat positif. Une femme sans type à haut risque compte comme non infectée, quelle que soit sa lésion. Le génotypage est positif si elle porte le type 16 ou 18.</translation>
  </message>
  <message>
   <source>The chance of each result, given her worst lesion. Those of one true state add up to 1.</source>
   <translation>La probabilité de chaque résultat, selon sa lésion la plus grave. Celles d’un même état réel ont pour somme 1.</translation>
  </message>
  <message>
   <source>The cheapest way to reach elimination by {year} is {package}: it averts {deaths} deaths in {years}, and adds {cost} a year to the government's costs in {period}.</source>
   <translation>Le moyen le moins cher d’atteindre l’élimination d’ici à {year} est {package} : il évite des décès, au nombre de {deaths} sur la période {years}, et ajoute {cost} par an aux dépenses de l’État sur la période {period}.</translation>
  </message>
  <message>
   <source>The cluster at '{address}' needs StageSim on every machine.</source>
   <translation>La grappe « {address} » exige StageSim sur chaque machine.</translation>
  </message>
  <message>
   <source>The column '{column}' takes {expected}, so its values cannot be given as '{unit}'.</source>
   <translation>La colonne « {column} » attend {expected} : ses valeurs ne peuvent donc pas avoir l’unité « {unit} ».</translation>
  </message>
  <message>
   <source>The column '{heading}' has no value '{name}', so its meaning was not needed.</source>
   <translation>La colonne « {heading} » n’a pas de valeur « {name} » : son sens n’a pas servi.</translation>
  </message>
  <message>
   <source>The column '{heading}' is used for {name}.</source>
   <translation>La colonne « {heading} » sert pour {name}.</translation>
  </message>
  <message>
   <source>The command `stagesim countries` lists the countries that can be opened too.</source>
   <translation>La commande `stagesim countries` liste les pays que l’on peut aussi ouvrir.</translation>
  </message>
  <message>
   <source>The connection to the Dask scheduler at '{address}' was lost. Start again when it is back, or without the cluster. A search for fitted sets goes on from the runs that it has saved.</source>
   <translation>La connexion à l’ordonnanceur Dask situé à « {address} » a été perdue. Recommencez quand il sera rétabli, ou sans la grappe. Une recherche de jeux ajustés reprend à partir des simulations qu’elle a enregistrées.</translation>
  </message>
  <message>
   <source>The copy was not opened.</source>
   <translation>La copie n’a pas été ouverte.</translation>
  </message>
  <message>
   <source>The cost for each {gain} covers {years}, whoever pays.</source>
   <translation>Le coût par {gain} couvre la période {years}, quel que soit le payeur.</translation>
  </message>
  <message>
   <source>The cost for each {gain} is discounted, over {years}.</source>
   <translation>Le coût par {gain} est actualisé, de {years}.</translation>
  </message>
  <message>
   <source>The date of the base population.</source>
   <translation>La date de la population de base.</translation>
  </message>
  <message>
   <source>The dearest year of the planning period is {year}, at {cost}.</source>
   <translation>L’année la plus chère de la période de planification est {year}, à {cost}.</translation>
  </message>
  <message>
   <source>The decision</source>
   <translation>La décision</translation>
  </message>
  <message>
   <source>The decision and value for money price ART at a recent US$ {cost:,.10g} a year. The comparison with GDP keeps to 'Costs of ART'.</source>
   <translation>La décision et l’analyse coût-efficacité prennent pour le TAR un coût récent de {cost:,.10g} $ US par an. La comparaison avec le PIB s’en tient à « Coûts du TAR ».</translation>
  </message>
  <message>
   <source>The details are in {log}. Please send that file with any report.</source>
   <translation>Les détails sont dans {log}. Merci de joindre ce fichier à tout signalement.</translation>
  </message>
  <message>
   <source>The diagram is drawn once the problems listed below are mended.</source>
   <translation>Le schéma sera tracé une fois corrigés les problèmes listés ci-dessous.</translation>
  </message>
  <message>
   <source>The earliest stage at which ART can start, from each year on. Before any: acute. Used only when HIV is on.</source>
   <translation>Le stade le plus précoce auquel le TAR peut commencer, à partir de chaque année. Avant la première : aigu. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>The economics are StageSim's own, with inputs from other studies. No money figure here is the paper's.</source>
   <translation>Le volet économique est propre à StageSim, avec des entrées tirées d’autres études. Aucun montant ici n’est celui de l’article.</translation>
  </message>
  <message>
   <source>The exact cohort calculation is always made. The microsimulation follows individual records by chance, and is shown beside it.</source>
   <translation>Le calcul exact par cohortes est toujours effectué. La microsimulation suit au hasard des enregistrements individuels, et s’affiche à côté.</translation>
  </message>
  <message>
   <source>The example was not copied.</source>
   <translation>L’exemple n’a pas été copié.</translation>
  </message>
  <message>
   <source>The expected value of perfect information is the most that it is worth spending to remove a doubt before choosing, for the whole country and run. The parts need not add up.</source>
   <translation>La valeur espérée de l’information parfaite est le maximum qu’il vaut la peine de dépenser pour lever une incertitude avant de choisir, pour tout le pays et toute la simulation. Les parts ne s’additionnent pas forcément.</translation>
  </message>
  <message>
   <source>The figures come from one calculation, and so have no range.</source>
   <translation>Les chiffres viennent d’un seul calcul, et n’ont donc pas de fourchette.</translation>
  </message>
  <message>
   <source>The file</source>
   <translation>Le fichier</translation>
  </message>
  <message>
   <source>The file does not give the unit of '{heading}'. Choose it.</source>
   <translation>Le fichier ne donne pas l’unité de « {heading} ». Choisissez-la.</translation>
  </message>
  <message>
   <source>The file gives several units: {names}. Choose one.</source>
   <translation>Le fichier donne plusieurs unités : {names}. Choisissez-en une.</translation>
  </message>
  <message>
   <source>The file has no figure for</source>
   <translation>Le fichier n’a pas de chiffre pour</translation>
  </message>
  <message>
   <source>The file has two figures for '{row}': in {first}, and in {second}.</source>
   <translation>Le fichier a deux chiffres pour « {row} » : {first}, et {second}.</translation>
  </message>
  <message>
   <source>The file was not understood.</source>
   <translation>Le fichier n’a pas été compris.</translation>
  </message>
  <message>
   <source>The file's values for {names} are read as '{unit}'.</source>
   <translation>Les valeurs du fichier pour {names} sont lues avec l’unité « {unit} ».</translation>
  </message>
  <message>
   <source>The first figure is {basis}, not published.</source>
   <translation>Le premier chiffre est {basis}, et non publié.</translation>
  </message>
  <message>
   <source>The fit does not hold in this scenario. Its results show what its changes would do, and may no longer match the data.</source>
   <translation>L’ajustement ne vaut pas pour ce scénario. Ses résultats montrent l’effet de ses modifications, et peuvent ne plus correspondre aux données.</translation>
  </message>
  <message>
   <source>The five-year transition table follows from these, prevalence and deaths. People who need ART and do not get it all die within a step.</source>
   <translation>La table de transition sur cinq ans découle de ces valeurs, de la prévalence et des décès. Ceux qui ont besoin du TAR sans le recevoir décèdent tous dans la période.</translation>
  </message>
  <message>
   <source>The folder could not be made: {strerror}.</source>
   <translation>Le dossier n’a pas pu être créé : {strerror}.</translation>
  </message>
  <message>
   <source>The full report has more warnings.</source>
   <translation>Le rapport complet contient d’autres avertissements.</translation>
  </message>
  <message>
   <source>The government pays, US$</source>
   <translation>Part de l’État, $ US</translation>
  </message>
  <message>
   <source>The headline shares end here.</source>
   <translation>Les parts principales s’arrêtent ici.</translation>
  </message>
  <message>
   <source>The infection that causes cancer</source>
   <translation>L’infection qui cause le cancer</translation>
  </message>
  <message>
   <source>The inputs imply more deaths from AIDS than from all causes for {cells}. Other deaths are set to 0 there.</source>
   <translation>Les entrées impliquent plus de décès dus au sida que de décès toutes causes pour {cells}. Les autres décès y sont fixés à 0.</translation>
  </message>
  <message>
   <source>The inputs were saved without the results, which are larger than the limit of {number} MB. To keep those, export them.</source>
   <translation>Les entrées ont été enregistrées sans les résultats, qui dépassent la limite de {number} Mo. Pour les conserver, exportez-les.</translation>
  </message>
  <message>
   <source>The items of the Consolidated Health Economic Evaluation Reporting Standards (Husereau and others, 2022). What only the authors can know is left to them.</source>
   <translation>Les éléments des Consolidated Health Economic Evaluation Reporting Standards (Husereau et coll., 2022), en traduction non officielle. Ce que seuls les auteurs savent leur est laissé.</translation>
  </message>
  <message>
   <source>The key figures, over the prior ranges in the tables.</source>
   <translation>Les chiffres clés, sur les intervalles a priori des tableaux.</translation>
  </message>
  <message>
   <source>The last years of burn-in, whose average is compared with the targets.</source>
   <translation>Les dernières années du rodage, dont la moyenne est comparée aux cibles.</translation>
  </message>
  <message>
   <source>The mean is</source>
   <translation>Moyenne</translation>
  </message>
  <message>
   <source>The mean is in range for {met} of {count} targets.</source>
   <translation>La moyenne atteint {met} des {count} cibles.</translation>
  </message>
  <message>
   <source>The model '{title}' has no packages to search.</source>
   <translation>Le modèle « {title} » n’a pas de paquets parmi lesquels chercher.</translation>
  </message>
  <message>
   <source>The model could not be run.</source>
   <translation>Le modèle n’a pas pu être exécuté.</translation>
  </message>
  <message>
   <source>The model does not fit.</source>
   <translation>Le modèle n’est pas ajusté.</translation>
  </message>
  <message>
   <source>The model fits.</source>
   <translation>Le modèle est ajusté.</translation>
  </message>
  <message>
   <source>The model has not been tuned to this place, so its figures are not estimates.</source>
   <translation>Le modèle n’a pas été ajusté à ce lieu : ses chiffres ne sont pas des estimations.</translation>
  </message>
  <message>
   <source>The model is within the margin of error of {count} of the {total} observations of prevalence.</source>
   <translation>Le modèle est dans la marge d’erreur de {count} des {total} observations de prévalence.</translation>
  </message>
  <message>
   <source>The model moves in steps of five years from the base year. The other two years must fall on those steps.</source>
   <translation>Le modèle avance par périodes de cinq ans à partir de l’année de base. Les deux autres années doivent tomber sur ces échéances.</translation>
  </message>
  <message>
   <source>The model of {model} has no inputs on the {tab} tab.</source>
   <translation>Le modèle « {model} » n’a aucune entrée dans l’onglet {tab}.</translation>
  </message>
  <message>
   <source>The model of {title} takes no survey file.</source>
   <translation>Le modèle « {title} » n’accepte pas de fichier d’enquête.</translation>
  </message>
  <message>
   <source>The model was tuned to {count} figures for this place (taken from elsewhere: {borrowed}; assumed: {assumed}). This run matches {met} of them, which does not prove its forecasts.</source>
   <translation>Le modèle a été ajusté sur {count} chiffres pour ce lieu (venus d’ailleurs : {borrowed} ; supposés : {assumed}). Cette simulation en retrouve {met}, ce qui ne prouve pas ses prévisions.</translation>
  </message>
  <message>
   <source>The most doses that the whole country can give in a year. Routine vaccination is served first, and unused doses are not kept. There is no cap before the first year. Linear between the years given, and held after the last.</source>
   <translation>Le maximum de doses que le pays entier peut administrer en un an. La vaccination de routine est servie d’abord, et les doses inutilisées ne sont pas conservées. Il n’y a pas de plafond avant la première année. Linéaire entre les années données, et constant après la dernière.</translation>
  </message>
  <message>
   <source>The most that it is worth paying for one.</source>
   <translation>Le maximum qu’il vaut la peine de payer pour l’obtenir.</translation>
  </message>
  <message>
   <source>The most that the government can spend in a year beyond the reference, on average.</source>
   <translation>Le maximum que l’État peut dépenser par an en plus de la référence, en moyenne.</translation>
  </message>
  <message>
   <source>The multipliers of progression, regression and CIN3 to cancer are raised to this power. 1 applies them in full, and 0 not at all.</source>
   <translation>Les multiplicateurs de progression, de régression et de CIN3 au cancer sont élevés à cette puissance. 1 les applique en entier, et 0 pas du tout.</translation>
  </message>
  <message>
   <source>The national number of places then stays as it was on 1 January. Empty: never.</source>
   <translation>Le nombre national de places reste alors celui du 1er janvier. Vide : jamais.</translation>
  </message>
  <message>
   <source>The nearest bundled example is {name}. Rates and shares are fractions.</source>
   <translation>L’exemple fourni le plus proche est {name}. Les taux et les parts sont des fractions.</translation>
  </message>
  <message>
   <source>The nearest names are: {names}.</source>
   <translation>Les noms les plus proches sont : {names}.</translation>
  </message>
  <message>
   <source>The nearest {count} sets are offered. They are not known to fit.</source>
   <translation>Les {count} jeux les plus proches sont proposés. Rien ne dit qu’ils atteignent les cibles.</translation>
  </message>
  <message>
   <source>The new programme does so in its first year, at that year's coverage.</source>
   <translation>Le nouveau programme le fait dans sa première année, avec la couverture de cette année-là.</translation>
  </message>
  <message>
   <source>The next step up is {package}, at {cost} a year, with {share} more {health}.</source>
   <translation>Le palier suivant est {package}, à {cost} par an ({health} : {share} de plus).</translation>
  </message>
  <message>
   <source>The note on each price says how it was converted.</source>
   <translation>La note de chaque prix dit comment il a été converti.</translation>
  </message>
  <message>
   <source>The number of places, or the share of need that is covered.</source>
   <translation>Le nombre de places, ou la part du besoin qui est couverte.</translation>
  </message>
  <message>
   <source>The number {number}</source>
   <translation>Le nombre {number}</translation>
  </message>
  <message>
   <source>The options</source>
   <translation>Les options</translation>
  </message>
  <message>
   <source>The paper's alpha. Infection is this times the asymptomatic prevalence of the next age group. Start from 0.5 for a new country.</source>
   <translation>L’alpha de l’article. L’infection vaut ce facteur fois la prévalence asymptomatique du groupe d’âge suivant. Partez de 0,5 pour un nouveau pays.</translation>
  </message>
  <message>
   <source>The paper's beta. Progression is this times the need of the next age group. Start from 1.3 for a new country.</source>
   <translation>Le bêta de l’article. La progression vaut ce facteur fois le besoin du groupe d’âge suivant. Partez de 1,3 pour un nouveau pays.</translation>
  </message>
  <message>
   <source>The paper's delta. It multiplies the chance of coming to need ART.</source>
   <translation>Le delta de l’article. Il multiplie la probabilité d’avoir besoin du TAR.</translation>
  </message>
  <message>
   <source>The paper's epsilon. In five years, on top of background deaths.</source>
   <translation>L’epsilon de l’article. En cinq ans, en plus de la mortalité de fond.</translation>
  </message>
  <message>
   <source>The paper's figures for this country. With no value, it only says that the outcome is above zero. Gains are against the aid freeze. Remove them for a country that it does not cover.</source>
   <translation>Les chiffres de l’article pour ce pays. Sans valeur, la ligne dit seulement que le résultat est positif. Les gains se rapportent au gel de l’aide. Retirez-les pour un pays dont il ne traite pas.</translation>
  </message>
  <message>
   <source>The paper's five analyses, each of one factor. Partner rates are not refitted.</source>
   <translation>Les cinq analyses de l’article, chacune d’un seul facteur. Les taux de nouveaux partenaires ne sont pas réajustés.</translation>
  </message>
  <message>
   <source>The paper's five-year chances, with the inputs printed beside them. It is used only while your inputs equal those. For a new country, remove all its rows.</source>
   <translation>Les probabilités sur cinq ans de l’article, avec les entrées imprimées à côté. Elle ne sert que si vos entrées leur sont égales. Pour un nouveau pays, retirez toutes ses lignes.</translation>
  </message>
  <message>
   <source>The paper's gamma. It multiplies the risk of everyone uninfected.</source>
   <translation>Le gamma de l’article. Il multiplie le risque de tous les non-infectés.</translation>
  </message>
  <message>
   <source>The paper's headline shares. They are only shown beside the model's, and never fitted to. Remove them for a setting that the paper does not cover.</source>
   <translation>Les parts principales de l’article. Elles sont seulement affichées à côté de celles du modèle, et ne servent jamais à l’ajuster. Retirez-les pour un contexte dont l’article ne traite pas.</translation>
  </message>
  <message>
   <source>The paper's own figures for its scenarios were not available.</source>
   <translation>Les chiffres de l’article pour ses scénarios n’étaient pas disponibles.</translation>
  </message>
  <message>
   <source>The paper's structure, scenarios and headline shares were available. Its equations and its table of parameters were not, so the equations are standard forms for risk groups that agree with its description.</source>
   <translation>La structure, les scénarios et les parts principales de l’article étaient disponibles. Ses équations et son tableau des paramètres ne l’étaient pas : les équations sont donc des formes usuelles pour les groupes de risque, conformes à sa description.</translation>
  </message>
  <message>
   <source>The planning period ends in {end}, but the run ends in {last}.</source>
   <translation>La période de planification se termine en {end}, mais la simulation en {last}.</translation>
  </message>
  <message>
   <source>The policies start in {year}: this is not a plan from today.</source>
   <translation>Les politiques commencent en {year} : ce n’est pas un plan à partir d’aujourd’hui.</translation>
  </message>
  <message>
   <source>The population comes from the tables. You can use your own survey's records instead.</source>
   <translation>La population vient des tableaux. Vous pouvez utiliser à la place les données de votre enquête.</translation>
  </message>
  <message>
   <source>The population is still another place's, and so is the scale of every count.</source>
   <translation>La population est encore celle d’un autre lieu, et l’échelle de tous les effectifs aussi.</translation>
  </message>
  <message>
   <source>The population of {place}, by age and sex, as in the project's Demography tables.</source>
   <translation>La population ({place}) par âge et par sexe, selon les tableaux de l’onglet Démographie.</translation>
  </message>
  <message>
   <source>The preset's only</source>
   <translation>Ceux du préréglage</translation>
  </message>
  <message>
   <source>The prior ranges</source>
   <translation>Intervalles a priori</translation>
  </message>
  <message>
   <source>The project cannot be run: {error}</source>
   <translation>Le projet ne peut pas être simulé : {error}</translation>
  </message>
  <message>
   <source>The project's workbook of inputs has every value, with its source and any range.</source>
   <translation>Le classeur des données du projet contient chaque valeur, avec sa source et son intervalle éventuel.</translation>
  </message>
  <message>
   <source>The question</source>
   <translation>La question</translation>
  </message>
  <message>
   <source>The rate at which a woman who has not had sex has her first partnership. A man's debut is the first time he is chosen.</source>
   <translation>Le taux auquel une femme qui n’a jamais eu de rapport noue sa première relation. Un homme a son premier rapport la première fois qu’il est choisi.</translation>
  </message>
  <message>
   <source>The rate is multiplied by (age / reference age) to this power. Keep it at 0: above that, late infections cause cancer too quickly. It is there for older projects.</source>
   <translation>Le taux est multiplié par (âge / âge de référence) à cette puissance. Laissez-la à 0 : au-delà, les infections tardives causent le cancer trop vite. Elle sert aux anciens projets.</translation>
  </message>
  <message>
   <source>The rate of losing it. Empty: all lose it at once.</source>
   <translation>Le taux auquel elle se perd. Vide : tous la perdent d’un coup.</translation>
  </message>
  <message>
   <source>The rate stops rising at this age.</source>
   <translation>Le taux cesse d’augmenter à cet âge.</translation>
  </message>
  <message>
   <source>The reference is {name}.</source>
   <translation>La référence est {name}.</translation>
  </message>
  <message>
   <source>The reference scenario is always run, to compare with. Scenarios whose results still hold are kept.</source>
   <translation>Le scénario de référence est toujours simulé, pour comparaison. Les scénarios dont les résultats restent valables sont conservés.</translation>
  </message>
  <message>
   <source>The report</source>
   <translation>La rédaction du rapport</translation>
  </message>
  <message>
   <source>The rest of their new partnerships are stable. L2 and L3 women have only casual ones.</source>
   <translation>Leurs autres nouvelles relations sont stables. Les femmes L2 et L3 n’en ont que d’occasionnelles.</translation>
  </message>
  <message>
   <source>The rest return to infection without a lesion.</source>
   <translation>Les autres redeviennent des infections sans lésion.</translation>
  </message>
  <message>
   <source>The rest stand for condoms and for repeat clients. It does not act on HIV.</source>
   <translation>Le reste représente les préservatifs et les clients réguliers. Sans effet sur le VIH.</translation>
  </message>
  <message>
   <source>The results saved in it are damaged.</source>
   <translation>Les résultats qui y sont enregistrés sont endommagés.</translation>
  </message>
  <message>
   <source>The results shown are out of date.</source>
   <translation>Les résultats affichés sont périmés.</translation>
  </message>
  <message>
   <source>The risk ratio of cancer with HIV is a target, and so is not a prediction.</source>
   <translation>Le rapport de risque de cancer avec le VIH est une cible, et n’est donc pas une prédiction.</translation>
  </message>
  <message>
   <source>The rows are of {theirs}, but they go into {ours}.</source>
   <translation>Les lignes concernent {theirs}, mais vont dans {ours}.</translation>
  </message>
  <message>
   <source>The rows as they will be</source>
   <translation>Les lignes telles qu’elles seront</translation>
  </message>
  <message>
   <source>The run</source>
   <translation>La simulation</translation>
  </message>
  <message>
   <source>The run had {sets} sets of {people:,} people.</source>
   <translation>La simulation comptait {sets} jeux de {people:,} personnes.</translation>
  </message>
  <message>
   <source>The run had {sets} sets.</source>
   <translation>La simulation comptait {sets} jeux.</translation>
  </message>
  <message>
   <source>The run is not finished. These numbers will change as more sets are done.</source>
   <translation>La simulation n’est pas terminée. Ces chiffres changeront à mesure que les jeux s’achèvent.</translation>
  </message>
  <message>
   <source>The same at all ages.</source>
   <translation>Identique à tous les âges.</translation>
  </message>
  <message>
   <source>The same centiles of the prior</source>
   <translation>Les mêmes centiles a priori</translation>
  </message>
  <message>
   <source>The same for all types.</source>
   <translation>Identique pour tous les types.</translation>
  </message>
  <message>
   <source>The same for all types. From the first phase only.</source>
   <translation>Identique pour tous les types. Depuis la première phase seulement.</translation>
  </message>
  <message>
   <source>The same in every risk group.</source>
   <translation>La même dans tous les groupes de risque.</translation>
  </message>
  <message>
   <source>The same inputs and seed give the same results.</source>
   <translation>Les mêmes entrées et la même graine donnent les mêmes résultats.</translation>
  </message>
  <message>
   <source>The same seed gives the same results.</source>
   <translation>La même graine donne les mêmes résultats.</translation>
  </message>
  <message>
   <source>The same seed gives the same sets.</source>
   <translation>La même graine donne les mêmes jeux.</translation>
  </message>
  <message>
   <source>The same women come to every round, so with a coverage of 70%, 30% are never screened. Linear between the years given, and held after the last.</source>
   <translation>Les mêmes femmes viennent à chaque cycle : avec une couverture de 70 %, 30 % ne sont jamais dépistées. Linéaire entre les années données, et constant après la dernière.</translation>
  </message>
  <message>
   <source>The scenario already changes '{value}'.</source>
   <translation>Le scénario change déjà « {value} ».</translation>
  </message>
  <message>
   <source>The scenario removes these rows: {rows}.</source>
   <translation>Le scénario retire ces lignes : {rows}.</translation>
  </message>
  <message>
   <source>The scenario {chosen} is drawn in bold, and with its band if it has one. A chart of several measures may show only it and the reference.</source>
   <translation>Le scénario {chosen} est tracé en gras, avec sa bande s’il en a une. Un graphique à plusieurs mesures peut ne montrer que lui et la référence.</translation>
  </message>
  <message>
   <source>The scenario {name} was not in the last run. Press Run to see it.</source>
   <translation>Le scénario {name} n’était pas dans la dernière simulation. Cliquez sur Lancer pour le voir.</translation>
  </message>
  <message>
   <source>The scenarios besides the base tables. The others are compared with the one marked as the reference or, if none is, with the base tables. Leave a description empty, and StageSim writes one that follows the tables.</source>
   <translation>Les scénarios autres que les tableaux de base. Les autres sont comparés à celui qui est marqué comme référence ou, à défaut, aux tableaux de base. Si une description reste vide, StageSim en rédige une qui suit les tableaux.</translation>
  </message>
  <message>
   <source>The scheduler at '{address}'</source>
   <translation>L’ordonnanceur « {address} »</translation>
  </message>
  <message>
   <source>The scheduler at '{address}' has no workers.</source>
   <translation>L’ordonnanceur « {address} » n’a aucun nœud.</translation>
  </message>
  <message>
   <source>The search</source>
   <translation>La recherche</translation>
  </message>
  <message>
   <source>The search chose {policy}, but in this run it does not lead.</source>
   <translation>La recherche a retenu {policy}, qui n’est pourtant pas en tête dans ce calcul.</translation>
  </message>
  <message>
   <source>The search follows this run.</source>
   <translation>La recherche suivra ce calcul.</translation>
  </message>
  <message>
   <source>The search gives up after these.</source>
   <translation>La recherche s’arrête après ce nombre d’essais.</translation>
  </message>
  <message>
   <source>The section {section} was left out.</source>
   <translation>La section {section} a été omise.</translation>
  </message>
  <message>
   <source>The sensitivity analysis has not been exported. A project file does not keep it.</source>
   <translation>L’analyse de sensibilité n’a pas été exportée. Un fichier de projet ne la conserve pas.</translation>
  </message>
  <message>
   <source>The sets still fit with a new seed.</source>
   <translation>Les jeux atteignent encore les cibles avec une nouvelle graine.</translation>
  </message>
  <message>
   <source>The sets to start from have none of these values, or none of these targets.</source>
   <translation>Les jeux de départ n’ont aucune de ces valeurs, ou aucune de ces cibles.</translation>
  </message>
  <message>
   <source>The sets were made by: stagesim calibrate {options}</source>
   <translation>Les jeux ont été obtenus par : stagesim calibrate {options}</translation>
  </message>
  <message>
   <source>The sets' 10th, 25th, 50th, 75th and 90th centiles</source>
   <translation>10e, 25e, 50e, 75e et 90e centiles des jeux</translation>
  </message>
  <message>
   <source>The share of acts with a condom, by kind of partnership. Linear between the years given, and flat outside them. Used only when HIV is on.</source>
   <translation>La part des rapports avec préservatif, par type de relation. Linéaire entre les années données, et constant en dehors. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>The share of cervical cancers that each group of types causes.</source>
   <translation>La part des cancers du col que cause chaque groupe de types.</translation>
  </message>
  <message>
   <source>The share of diagnosed women who are treated. Before the first year it is today's, as on the Natural History tab. Linear between the years given, and held after the last.</source>
   <translation>La part des femmes diagnostiquées qui sont traitées. Avant la première année, c’est la part actuelle, de l’onglet Histoire naturelle. Linéaire entre les années données, et constant après la dernière.</translation>
  </message>
  <message>
   <source>The share of each age group that had been vaccinated by the end of each year. Every scenario starts from it, and it stops after its last row. Calibration leaves it out, since the observations come from before it.</source>
   <translation>La part de chaque groupe d’âge vaccinée à la fin de chaque année. Tous les scénarios en partent, et elle s’arrête après sa dernière ligne. La calibration la laisse de côté, car les observations lui sont antérieures.</translation>
  </message>
  <message>
   <source>The share of each vaccine's cost that a donor such as Gavi pays. The government pays the rest, and all other costs. There is no donor before the first year. Linear between the years given, and held after the last.</source>
   <translation>La part du coût de chaque vaccin que paie un bailleur tel que Gavi. L’État paie le reste, et tous les autres coûts. Il n’y a pas de bailleur avant la première année. Linéaire entre les années données, et constant après la dernière.</translation>
  </message>
  <message>
   <source>The share of entrants in each risk group. Nobody changes group. Groups above the number of risk groups are ignored.</source>
   <translation>La part des entrants dans chaque groupe de risque. Personne ne change de groupe. Les groupes au-delà du nombre de groupes de risque sont ignorés.</translation>
  </message>
  <message>
   <source>The share of everyone with HIV who is on ART, if enough are eligible. Linear between the years given, none before the first, and held after the last. Used only when HIV is on.</source>
   <translation>La part des personnes vivant avec le VIH qui sont sous TAR, s’il y a assez d’éligibles. Linéaire entre les années données, nulle avant la première, et constante après la dernière. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>The share of infected people who need ART, if you know it. An empty cell takes the printed or the derived value.</source>
   <translation>La part des infectés qui ont besoin du TAR, si vous la connaissez. Une cellule vide prend la valeur imprimée ou dérivée.</translation>
  </message>
  <message>
   <source>The share of men of all ages. Linear between the years given, and flat outside them. Used only when HIV is on.</source>
   <translation>La part des hommes de tous âges. Linéaire entre les années données, et constant en dehors. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>The share of partners sought within one's own group. The rest are chosen in proportion to the partnerships that each group offers.</source>
   <translation>La part des partenaires cherchés dans son propre groupe. Les autres sont choisis en proportion des relations qu’offre chaque groupe.</translation>
  </message>
  <message>
   <source>The share of people who are employed. A survey's column 'employed' takes its place.</source>
   <translation>La part des personnes qui ont un emploi. La colonne « employed » d’une enquête la remplace.</translation>
  </message>
  <message>
   <source>The share of those eligible who have been vaccinated once that year's work is done. It includes those vaccinated before, who are not vaccinated again. Linear between the years given, and held after the last.</source>
   <translation>La part des éligibles qui sont vaccinés à l’issue des activités de l’année. Elle inclut ceux qui l’ont été auparavant, et qui ne sont pas revaccinés. Linéaire entre les années données, et constant après la dernière.</translation>
  </message>
  <message>
   <source>The share of vaccinated people who are fully protected against each type. The others are not protected at all, and an infection that is already there runs its course.</source>
   <translation>La part des vaccinés entièrement protégés contre chaque type. Les autres ne le sont pas du tout, et une infection déjà présente suit son cours.</translation>
  </message>
  <message>
   <source>The share who have had sex by an exact age. Women's figures are targets. Men's are for validation.</source>
   <translation>La part de ceux qui ont eu un rapport avant un âge exact. Les chiffres des femmes sont des cibles. Ceux des hommes servent à la validation.</translation>
  </message>
  <message>
   <source>The sheet '{title}'</source>
   <translation>La feuille « {title} »</translation>
  </message>
  <message>
   <source>The sheet '{title}' is damaged.</source>
   <translation>La feuille « {title} » est endommagée.</translation>
  </message>
  <message>
   <source>The size and length of a run. National counts do not depend on the number of people simulated.</source>
   <translation>La taille et la durée d’une simulation. Les effectifs nationaux ne dépendent pas du nombre de personnes simulées.</translation>
  </message>
  <message>
   <source>The standard error of {label} is {noise:.1%} of its mean.</source>
   <translation>L’erreur type de {label} vaut {noise:.1%} de sa moyenne.</translation>
  </message>
  <message>
   <source>The status says calibrated, but the project has no fitted values.</source>
   <translation>Le statut indique « calibré », mais le projet n’a pas de valeurs ajustées.</translation>
  </message>
  <message>
   <source>The supply of doses held coverage back in {when}.</source>
   <translation>L’approvisionnement en doses a limité la couverture : {when}.</translation>
  </message>
  <message>
   <source>The survey has fewer than {few_records} records for {cells}.</source>
   <translation>L’enquête a moins de {few_records} enregistrements pour {cells}.</translation>
  </message>
  <message>
   <source>The survey has more rows than a sheet can hold. Save a project file.</source>
   <translation>L’enquête a plus de lignes qu’une feuille ne peut en contenir. Enregistrez un fichier de projet.</translation>
  </message>
  <message>
   <source>The survey replaces the table of HIV prevalence and, if it has the columns, that of employment. The microsimulation follows its records, whatever number is asked for.</source>
   <translation>L’enquête remplace le tableau de la prévalence du VIH et, si elle a les colonnes voulues, celui de l’emploi. La microsimulation suit ses enregistrements, quel que soit le nombre demandé.</translation>
  </message>
  <message>
   <source>The table</source>
   <translation>Le tableau</translation>
  </message>
  <message>
   <source>The table '{small}' counts about {times:,.0f} times fewer people than '{large}'.</source>
   <translation>Le tableau « {small} » compte environ {times:,.0f} fois moins de personnes que « {large} ».</translation>
  </message>
  <message>
   <source>The table '{title}' is the same in every scenario.</source>
   <translation>Le tableau « {title} » est commun à tous les scénarios.</translation>
  </message>
  <message>
   <source>The table has {shown} of the {count} options that were compared. The full report has them all.</source>
   <translation>Le tableau montre {shown} des {count} options comparées. Le rapport complet les contient toutes.</translation>
  </message>
  <message>
   <source>The table of death rates may already hold HIV deaths, which then count twice.</source>
   <translation>Le tableau des taux de mortalité peut déjà inclure les décès dus au VIH, qui comptent alors deux fois.</translation>
  </message>
  <message>
   <source>The table's other rows are removed: {count:,}.</source>
   <translation>Les autres lignes du tableau sont supprimées : {count:,}.</translation>
  </message>
  <message>
   <source>The table's other rows stay as they are: {count:,}.</source>
   <translation>Les autres lignes du tableau restent telles quelles : {count:,}.</translation>
  </message>
  <message>
   <source>The tables have your figures.</source>
   <translation>Les tableaux contiennent vos chiffres.</translation>
  </message>
  <message>
   <source>The tables hold more than the form can show under: {parts}. If you change anything there, the form's values replace them.</source>
   <translation>Les tableaux contiennent plus que le formulaire ne peut montrer sous : {parts}. Si vous y changez quelque chose, les valeurs du formulaire les remplacent.</translation>
  </message>
  <message>
   <source>The tables no longer have what was fitted.</source>
   <translation>Les tableaux ne contiennent plus ce qui a été ajusté.</translation>
  </message>
  <message>
   <source>The threshold is in doubt too: the best value is {first} at US$ {low}, and {second} at US$ {high}.</source>
   <translation>Le seuil aussi est incertain : le plus efficient est {first} à {low} $ US, et {second} à {high} $ US.</translation>
  </message>
  <message>
   <source>The threshold, {threshold}, is the most that is thought worth paying for each {gain}.</source>
   <translation>Le seuil, {threshold}, est le maximum que l’on juge utile de payer par {gain}.</translation>
  </message>
  <message>
   <source>The transition table is {origin}.</source>
   <translation>La table de transition est {origin}.</translation>
  </message>
  <message>
   <source>The two-page brief</source>
   <translation>La note de synthèse de deux pages</translation>
  </message>
  <message>
   <source>The vaccination so far may explain the fall.</source>
   <translation>La vaccination déjà réalisée peut expliquer cette baisse.</translation>
  </message>
  <message>
   <source>The values behind the printed table. They only decide whether it still applies.</source>
   <translation>Les valeurs dont découle la table imprimée. Elles servent seulement à savoir si elle s’applique encore.</translation>
  </message>
  <message>
   <source>The weight of a preferred level in the table Mixing by level. 1 is proportionate mixing.</source>
   <translation>Le poids d’un niveau préféré dans le tableau Mélange par niveau. 1 donne un mélange proportionnel.</translation>
  </message>
  <message>
   <source>The weights of age-standardised rates, for the model and the observations alike.</source>
   <translation>Les poids des taux standardisés sur l’âge, pour le modèle comme pour les observations.</translation>
  </message>
  <message>
   <source>The whole country's.</source>
   <translation>Celui du pays entier.</translation>
  </message>
  <message>
   <source>The workbook is from an earlier StageSim. It lacks these, which stay as they are: {names}.</source>
   <translation>Le classeur vient d’une version antérieure de StageSim. Il lui manque ces éléments, qui restent tels quels : {names}.</translation>
  </message>
  <message>
   <source>The worker at '{worker}'</source>
   <translation>Le nœud « {worker} »</translation>
  </message>
  <message>
   <source>The yearly cost is the government's.</source>
   <translation>Le coût annuel est celui de l’État.</translation>
  </message>
  <message>
   <source>The youngest age, plus a gamma-distributed time of shape 2. Used only with spells.</source>
   <translation>L’âge minimal, plus une durée de loi gamma de forme 2. Utilisé seulement avec des périodes.</translation>
  </message>
  <message>
   <source>The {count} sets are used again, with new seeds.</source>
   <translation>Les {count} jeux sont réutilisés, avec de nouvelles graines.</translation>
  </message>
  <message>
   <source>Their ages, such as 30 to 49</source>
   <translation>Leurs âges, par exemple 30 à 49</translation>
  </message>
  <message>
   <source>Their median, and 10th to 90th centile.</source>
   <translation>Leur médiane, et du 10e au 90e centile.</translation>
  </message>
  <message>
   <source>Then it {health}.</source>
   <translation>Cette politique {health} dans ce cas.</translation>
  </message>
  <message>
   <source>Then wanes</source>
   <translation>Puis déclin</translation>
  </message>
  <message>
   <source>There are more bad cells than these {most_problems}.</source>
   <translation>Il y a d’autres cellules erronées que ces {most_problems}.</translation>
  </message>
  <message>
   <source>There are no fitted sets to start from.</source>
   <translation>Il n’y a pas de jeux ajustés dont partir.</translation>
  </message>
  <message>
   <source>There are no fitted sets yet. Press Calibrate.</source>
   <translation>Il n’y a pas encore de jeux ajustés. Cliquez sur Calibrer.</translation>
  </message>
  <message>
   <source>There are no observations of this.</source>
   <translation>Il n’y a pas d’observations pour cela.</translation>
  </message>
  <message>
   <source>There are no priced policies to choose between.</source>
   <translation>Il n’y a pas de politiques chiffrées entre lesquelles choisir.</translation>
  </message>
  <message>
   <source>There are no target ranges. The charts show the model over the observations.</source>
   <translation>Il n’y a pas d’intervalles cibles. Les graphiques superposent le modèle aux observations.</translation>
  </message>
  <message>
   <source>There are no targets. Give some on the Targets tab.</source>
   <translation>Il n’y a pas de cibles. Donnez-en dans l’onglet Cibles.</translation>
  </message>
  <message>
   <source>There is no choice named '{name}'. The choices are: {known}.</source>
   <translation>Aucun choix ne s’appelle « {name} ». Les choix sont : {known}.</translation>
  </message>
  <message>
   <source>There is no outcome named '{name}'. There are: {known}.</source>
   <translation>Aucun résultat ne s’appelle « {name} ». Il y a : {known}.</translation>
  </message>
  <message>
   <source>There is no parameter named '{name}'.</source>
   <translation>Aucun paramètre ne s’appelle « {name} ».</translation>
  </message>
  <message>
   <source>There is no preset '{preset}'. There are: {names}.</source>
   <translation>Le préréglage « {preset} » n’existe pas. Il y a : {names}.</translation>
  </message>
  <message>
   <source>There is no prior range, or no target, for {names}.</source>
   <translation>Il n’y a pas d’intervalle a priori, ou pas de cible, pour {names}.</translation>
  </message>
  <message>
   <source>There is no row of {table} named '{name}'.</source>
   <translation>Aucune ligne de {table} ne s’appelle « {name} ».</translation>
  </message>
  <message>
   <source>There is no scenario named '{name}'. This project has {known}.</source>
   <translation>Aucun scénario ne s’appelle « {name} ». Ce projet a {known}.</translation>
  </message>
  <message>
   <source>There is no such result as '{label}'.</source>
   <translation>Le résultat « {label} » n’existe pas.</translation>
  </message>
  <message>
   <source>There is no table named '{name}'.</source>
   <translation>Aucun tableau ne s’appelle « {name} ».</translation>
  </message>
  <message>
   <source>There is not enough memory. Simulate fewer people.</source>
   <translation>La mémoire est insuffisante. Simulez moins de personnes.</translation>
  </message>
  <message>
   <source>There is nothing to fit to. Mark some observations as in the fit score.</source>
   <translation>Il n’y a aucune donnée à laquelle s’ajuster. Incluez des observations dans le score d’ajustement.</translation>
  </message>
  <message>
   <source>There is nothing to fit. {advice}</source>
   <translation>Il n’y a rien à ajuster. {advice}</translation>
  </message>
  <message>
   <source>There was no high-risk infection and no cancer in the fit window.</source>
   <translation>Il n’y a eu ni infection à haut risque ni cancer dans la fenêtre d’ajustement.</translation>
  </message>
  <message>
   <source>These are not inside their ranges, so are taken as known: {prices}.</source>
   <translation>Ces prix ne sont pas à l’intérieur de leurs intervalles, et sont donc tenus pour connus : {prices}.</translation>
  </message>
  <message>
   <source>These are on top of {reference}. Below zero is a saving.</source>
   <translation>Ces montants s’ajoutent à {reference}. Un chiffre négatif est une économie.</translation>
  </message>
  <message>
   <source>These are the paper's.</source>
   <translation>Ce sont celles de l’article.</translation>
  </message>
  <message>
   <source>These are the results of {name}.</source>
   <translation>Ce sont les résultats de {name}.</translation>
  </message>
  <message>
   <source>These columns of the survey are ignored: {named}.</source>
   <translation>Ces colonnes de l’enquête sont ignorées : {named}.</translation>
  </message>
  <message>
   <source>These figures give a value that a table cannot hold: {error}</source>
   <translation>Ces chiffres donnent une valeur qu’un tableau ne peut contenir : {error}</translation>
  </message>
  <message>
   <source>These follow from the inputs.</source>
   <translation>Elles découlent des entrées.</translation>
  </message>
  <message>
   <source>These libraries were installed beside StageSim, each with the text of its licence. They in turn use others.</source>
   <translation>Ces bibliothèques ont été installées avec StageSim, chacune avec le texte de sa licence. Elles en utilisent d’autres à leur tour.</translation>
  </message>
  <message>
   <source>These results are out of date: the inputs have changed.</source>
   <translation>Ces résultats ne sont plus à jour : les entrées ont changé.</translation>
  </message>
  <message>
   <source>These results are out of date: the inputs have changed. Press Run.</source>
   <translation>Ces résultats sont périmés : les entrées ont changé. Cliquez sur Lancer.</translation>
  </message>
  <message>
   <source>These results are out of date: the inputs have problems, listed under the tables.</source>
   <translation>Ces résultats sont périmés : les entrées ont des problèmes, listés sous les tableaux.</translation>
  </message>
  <message>
   <source>These results hold nothing to put a price on. Run again, over the years counted.</source>
   <translation>Ces résultats ne contiennent rien à chiffrer. Relancez, sur les années comptées.</translation>
  </message>
  <message>
   <source>These scenarios are not in the workbook, and are removed: {names}.</source>
   <translation>Ces scénarios ne sont pas dans le classeur, et sont supprimés : {names}.</translation>
  </message>
  <message>
   <source>These sheets are ignored: {names}.</source>
   <translation>Ces feuilles sont ignorées : {names}.</translation>
  </message>
  <message>
   <source>These tables have rows that are assumed: {tables}.</source>
   <translation>Ces tableaux ont des lignes supposées : {tables}.</translation>
  </message>
  <message>
   <source>These tables still hold values of {example}: {titles}.</source>
   <translation>Ces tableaux ont encore des valeurs de l’exemple {example} : {titles}.</translation>
  </message>
  <message>
   <source>These targets are lost, because no observation is left for them, and the fit is judged without them: {names}.</source>
   <translation>Ces cibles sont perdues, car il ne leur reste aucune observation, et l’ajustement est jugé sans elles : {names}.</translation>
  </message>
  <message>
   <source>They are projected by the model, and are not measured in a trial.</source>
   <translation>Ils sont projetés par le modèle, et non mesurés dans un essai.</translation>
  </message>
  <message>
   <source>They are those with: {picks}.</source>
   <translation>Ce sont celles où : {picks}.</translation>
  </message>
  <message>
   <source>They can start again.</source>
   <translation>Une reprise est possible.</translation>
  </message>
  <message>
   <source>They lead to diagnosis.</source>
   <translation>Ils conduisent au diagnostic.</translation>
  </message>
  <message>
   <source>They share the mean time from CIN3 to cancer equally. Tests read them alike.</source>
   <translation>Elles se partagent à parts égales la durée moyenne de CIN3 au cancer. Les tests ne les distinguent pas.</translation>
  </message>
  <message>
   <source>This analysis is out of date: the inputs have changed.</source>
   <translation>Cette analyse est périmée : les entrées ont changé.</translation>
  </message>
  <message>
   <source>This answer has not been confirmed on fresh sets. Search again to confirm it.</source>
   <translation>Cette réponse n’a pas été confirmée sur de nouveaux jeux. Relancez la recherche pour la confirmer.</translation>
  </message>
  <message>
   <source>This calibration has a known weakness: paid sex lasts for life, or cancer can follow soon after a late infection. It understates protection that ends and herd effects, and overstates the risk with HIV. To bring it up to date, see 'Older projects' on the manual's page about the HPV model.</source>
   <translation>Cette calibration a une faiblesse connue : le sexe tarifé dure toute la vie, ou le cancer peut suivre de près une infection tardive. Elle sous-estime une protection limitée dans le temps et les effets de groupe, et surestime le risque avec le VIH. Pour la mettre à jour, voir « Older projects » dans la page du manuel sur le modèle du VPH.</translation>
  </message>
  <message>
   <source>This copy of StageSim does not include that page of the manual.</source>
   <translation>Cette copie de StageSim ne contient pas cette page du manuel.</translation>
  </message>
  <message>
   <source>This is for {policy}, which comes nearest but is not recommended.</source>
   <translation>Il s’agit de {policy}, l’option la plus proche, qui n’est pas recommandée.</translation>
  </message>
  <message>
   <source>This is for {policy}.</source>
   <translation>Il s’agit de {policy}.</translation>
  </message>
  <message>
   <source>This is not a transmission model. The sexes do not mix, people who need ART infect nobody, and behaviour never changes.</source>
   <translation>Ce n’est pas un modèle de transmission. Les sexes ne se mélangent pas, ceux qui ont besoin du TAR n’infectent personne, et les comportements ne changent jamais.</translation>
  </message>
  <message>
   <source>This is only among the policies below. Find the best buy to try many more.</source>
   <translation>Ce choix ne porte que sur les politiques ci-dessous. « Trouver le meilleur achat » en essaie bien d’autres.</translation>
  </message>
  <message>
   <source>This is only among the policies that were run. Find the best buy to try many more.</source>
   <translation>Seules les politiques calculées figurent ici. « Trouver le meilleur achat » en essaie bien d’autres.</translation>
  </message>
  <message>
   <source>This is still the example's value.</source>
   <translation>C’est encore la valeur de l’exemple.</translation>
  </message>
  <message>
   <source>This is undefined when nothing is varied.</source>
   <translation>Ce résultat est indéfini quand rien ne varie.</translation>
  </message>
  <message>
   <source>This model is a reconstruction of Abu-Raddad and Longini (2008), whose equations and parameter table were not available. It has its own calibration, and its results are not the paper's.</source>
   <translation>Ce modèle est une reconstruction d’Abu-Raddad et Longini (2008), dont les équations et le tableau des paramètres n’étaient pas disponibles. Il a sa propre calibration, et ses résultats ne sont pas ceux de l’article.</translation>
  </message>
  <message>
   <source>This model is a reconstruction of Ventelou and others (2012), from their appendix and transition table. Its economics are StageSim's own, and its money figures are not the paper's.</source>
   <translation>Ce modèle est une reconstruction de Ventelou et coll. (2012), d’après leur annexe et leur table de transition. Son volet économique est propre à StageSim, et ses montants ne sont pas ceux de l’article.</translation>
  </message>
  <message>
   <source>This model is a reconstruction that follows the structure of HPV-ADVISE LMIC. Its parameter values are StageSim's own, and its results are not those of that model.</source>
   <translation>Ce modèle est une reconstruction qui suit la structure de HPV-ADVISE LMIC. Les valeurs de ses paramètres sont propres à StageSim, et ses résultats ne sont pas ceux de ce modèle.</translation>
  </message>
  <message>
   <source>This model reports no costs.</source>
   <translation>Ce modèle ne calcule pas de coûts.</translation>
  </message>
  <message>
   <source>This package averts {count} fewer.</source>
   <translation>Ce choix en évite {count} de moins.</translation>
  </message>
  <message>
   <source>This package averts {count} more.</source>
   <translation>Ce choix en évite {count} de plus.</translation>
  </message>
  <message>
   <source>This package stops the vaccination that is given today.</source>
   <translation>Ce paquet met fin à la vaccination actuelle.</translation>
  </message>
  <message>
   <source>This package vaccinates a smaller share of girls than today.</source>
   <translation>Ce paquet vaccine une part des filles plus faible qu’aujourd’hui.</translation>
  </message>
  <message>
   <source>This project has no targets or observations to compare the model with.</source>
   <translation>Ce projet n’a ni cibles ni observations auxquelles comparer le modèle.</translation>
  </message>
  <message>
   <source>This project lists no published figures.</source>
   <translation>Ce projet ne contient aucun chiffre publié.</translation>
  </message>
  <message>
   <source>This project's fitted sets</source>
   <translation>Jeux ajustés de ce projet</translation>
  </message>
  <message>
   <source>This run</source>
   <translation>Cette simulation</translation>
  </message>
  <message>
   <source>This run cannot tell it from {policy}, which costs {cost} a year.</source>
   <translation>Ce calcul ne permet pas de la départager de {policy}, qui coûte {cost} par an.</translation>
  </message>
  <message>
   <source>This run has no fitted sets and draws no prices, so it cannot value information.</source>
   <translation>Cette simulation n’a pas de jeux ajustés et ne tire aucun prix : elle ne peut donc pas évaluer l’information.</translation>
  </message>
  <message>
   <source>This run has nothing to show here.</source>
   <translation>Cette simulation n’a rien à montrer ici.</translation>
  </message>
  <message>
   <source>This scenario</source>
   <translation>Ce scénario</translation>
  </message>
  <message>
   <source>This table is the same in every scenario: an edit changes them all.</source>
   <translation>Ce tableau est commun à tous les scénarios : une modification les touche tous.</translation>
  </message>
  <message>
   <source>This year's national population weights the ages within a wide band, such as 15 to 39.</source>
   <translation>La population nationale de cette année pondère les âges d’une tranche large, comme 15 à 39.</translation>
  </message>
  <message>
   <source>This {name} may miss its target: a chance is capped for {cells}.</source>
   <translation>Ce {name} peut manquer sa cible : une probabilité est plafonnée pour {cells}.</translation>
  </message>
  <message>
   <source>Those of costs also draw prices from their ranges.</source>
   <translation>Ceux des coûts incluent aussi l’incertitude sur les prix.</translation>
  </message>
  <message>
   <source>Those of the catch-up's ages are already vaccinated up to its coverage.</source>
   <translation>Aux âges du rattrapage, la couverture qu’il vise est déjà atteinte.</translation>
  </message>
  <message>
   <source>Those with one dose or more.</source>
   <translation>Les personnes ayant reçu au moins une dose.</translation>
  </message>
  <message>
   <source>Threshold</source>
   <translation>Seuil</translation>
  </message>
  <message>
   <source>Threshold for a DALY averted</source>
   <translation>Seuil par AVCI évitée</translation>
  </message>
  <message>
   <source>Threshold for a life-year gained</source>
   <translation>Seuil par année de vie gagnée</translation>
  </message>
  <message>
   <source>Threshold, US$ per {gain}</source>
   <translation>Seuil, $ US par {gain}</translation>
  </message>
  <message>
   <source>Tick all</source>
   <translation>Tout cocher</translation>
  </message>
  <message>
   <source>Tick at least one input to vary.</source>
   <translation>Cochez au moins une entrée à faire varier.</translation>
  </message>
  <message>
   <source>Tick at least one programme.</source>
   <translation>Cochez au moins un programme.</translation>
  </message>
  <message>
   <source>Tick at least one value to fit.</source>
   <translation>Cochez au moins une valeur à ajuster.</translation>
  </message>
  <message>
   <source>Tick none</source>
   <translation>Tout décocher</translation>
  </message>
  <message>
   <source>Ticked values are drawn from their prior ranges, which are in the tables. The others keep the tables' values. Targets are on the Targets tab.</source>
   <translation>Les valeurs cochées sont tirées dans leurs intervalles a priori, donnés dans les tableaux. Les autres gardent les valeurs des tableaux. Les cibles sont dans l’onglet Cibles.</translation>
  </message>
  <message>
   <source>Ticked values are fitted to the observed prevalence: in the base tables, in the chosen scenario, and in scenarios that have fitted values of their own. Give another value a prior range to list it here.</source>
   <translation>Les valeurs cochées sont ajustées à la prévalence observée : dans les tableaux de base, dans le scénario choisi et dans ceux qui ont leurs propres valeurs ajustées. Donnez un intervalle a priori à une autre valeur pour qu’elle figure ici.</translation>
  </message>
  <message>
   <source>Ticked values are solved for, and put into the base tables.</source>
   <translation>Les valeurs cochées sont calculées, puis inscrites dans les tableaux de base.</translation>
  </message>
  <message>
   <source>Time horizon</source>
   <translation>Horizon temporel</translation>
  </message>
  <message>
   <source>Time in a state</source>
   <translation>Temps passé dans un état</translation>
  </message>
  <message>
   <source>Timeline</source>
   <translation>Calendrier</translation>
  </message>
  <message>
   <source>Times the first line.</source>
   <translation>En multiple de la première ligne.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Titre</translation>
  </message>
  <message>
   <source>To</source>
   <translation>À</translation>
  </message>
  <message>
   <source>To Excel</source>
   <translation>Vers Excel</translation>
  </message>
  <message>
   <source>To add a risk group, raise their number and give it a row in the next three tables.</source>
   <translation>Pour ajouter un groupe de risque, augmentez leur nombre et donnez-lui une ligne dans les trois tableaux suivants.</translation>
  </message>
  <message>
   <source>To age</source>
   <translation>Dernier âge</translation>
  </message>
  <message>
   <source>To age {age}</source>
   <translation>Jusqu’à {age} ans</translation>
  </message>
  <message>
   <source>To calibrate: {count:,}.</source>
   <translation>À calibrer : {count:,}.</translation>
  </message>
  <message>
   <source>To mend after the import: {problem}.</source>
   <translation>À corriger après l’import : {problem}.</translation>
  </message>
  <message>
   <source>To model it, choose File &gt; New setting, and start from a similar country.</source>
   <translation>Pour le modéliser, choisissez Fichier &gt; Nouveau contexte, et partez d’un pays semblable.</translation>
  </message>
  <message>
   <source>To replace: {count:,}.</source>
   <translation>À remplacer : {count:,}.</translation>
  </message>
  <message>
   <source>To the base population's total, or to each of its cells.</source>
   <translation>Sur le total de la population de base, ou sur chacune de ses cellules.</translation>
  </message>
  <message>
   <source>To the government, US$</source>
   <translation>Pour l’État, $ US</translation>
  </message>
  <message>
   <source>To use only some of the tables, import the workbook into a project.</source>
   <translation>Pour n’utiliser que certains tableaux, importez le classeur dans un projet.</translation>
  </message>
  <message>
   <source>Today's goes on until a new one starts.</source>
   <translation>Le programme actuel continue jusqu’au début du nouveau.</translation>
  </message>
  <message>
   <source>Today's infection and cancer, over the prior ranges of behaviour and natural history. Most of these runs do not fit the targets.</source>
   <translation>L’infection et le cancer actuels, sur les intervalles a priori des comportements et de l’histoire naturelle. La plupart de ces simulations n’atteignent pas les cibles.</translation>
  </message>
  <message>
   <source>Today's programmes</source>
   <translation>Programmes actuels</translation>
  </message>
  <message>
   <source>Today's screening</source>
   <translation>Dépistage actuel</translation>
  </message>
  <message>
   <source>Today's vaccination goes on until {year:g}: {courses}.</source>
   <translation>La vaccination actuelle continue jusqu’en {year:g} : {courses}.</translation>
  </message>
  <message>
   <source>Today's vaccination goes on: {courses}.</source>
   <translation>La vaccination actuelle continue : {courses}.</translation>
  </message>
  <message>
   <source>Told apart by</source>
   <translation>Distinguées par</translation>
  </message>
  <message>
   <source>Too noisy to show a difference in some results. Against {reference}, they are: {named}. Run more simulations, or more people in each.</source>
   <translation>Trop de bruit pour montrer certains écarts. Par rapport à {reference}, il s’agit de : {named}. Faites plus de simulations, ou avec plus de personnes.</translation>
  </message>
  <message>
   <source>Too noisy: the 95% confidence interval of the mean difference includes 0.</source>
   <translation>Trop de bruit : l’intervalle de confiance à 95 % de l’écart moyen contient 0.</translation>
  </message>
  <message>
   <source>Tornado</source>
   <translation>Tornade</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <source>Totals count from</source>
   <translation>Totaux comptés dès</translation>
  </message>
  <message>
   <source>Totals run from this year to the end of the run.</source>
   <translation>Les totaux vont de cette année à la fin de la simulation.</translation>
  </message>
  <message>
   <source>Towards the end of burn-in, {changes}.</source>
   <translation>Vers la fin du rodage, {changes}.</translation>
  </message>
  <message>
   <source>Transition table</source>
   <translation>Table de transition</translation>
  </message>
  <message>
   <source>Transitions</source>
   <translation>Transitions</translation>
  </message>
  <message>
   <source>Transmission in the late stage and its length, the frequency of sex, assortativity and Kisumu's antenatal series are unverified.</source>
   <translation>La transmission au stade tardif et sa durée, la fréquence des rapports, l’assortativité et la série prénatale de Kisumu ne sont pas vérifiées.</translation>
  </message>
  <message>
   <source>Transmission per act, acute</source>
   <translation>Transmission par acte, aigu</translation>
  </message>
  <message>
   <source>Transmission per act, late</source>
   <translation>Transmission par acte, tardif</translation>
  </message>
  <message>
   <source>Transmission per act, latent</source>
   <translation>Transmission par acte, latent</translation>
  </message>
  <message>
   <source>Transmission per act, to men</source>
   <translation>Transmission par acte, vers l’homme</translation>
  </message>
  <message>
   <source>Transmission per act, to women</source>
   <translation>Transmission par acte, vers la femme</translation>
  </message>
  <message>
   <source>Transmission, HRC</source>
   <translation>Transmission, HRC</translation>
  </message>
  <message>
   <source>Transmission, HRNC</source>
   <translation>Transmission, HRNC</translation>
  </message>
  <message>
   <source>Transmission, clearance and immunity. Each of the 18 types circulates on its own.</source>
   <translation>Transmission, clairance et immunité. Chacun des 18 types circule indépendamment.</translation>
  </message>
  <message>
   <source>Transmission, type 18</source>
   <translation>Transmission, type 18</translation>
  </message>
  <message>
   <source>Transmission, types 6 and 11</source>
   <translation>Transmission, types 6 et 11</translation>
  </message>
  <message>
   <source>Treat lesions by {treatment}, reaching {shares}.</source>
   <translation>Traiter les lésions par {treatment}, pour atteindre {shares}.</translation>
  </message>
  <message>
   <source>Treat more cancers</source>
   <translation>Traiter plus de cancers</translation>
  </message>
  <message>
   <source>Treated</source>
   <translation>Part traitée</translation>
  </message>
  <message>
   <source>Treated early</source>
   <translation>Traités précocement</translation>
  </message>
  <message>
   <source>Treated or not. It sets the progression scale.</source>
   <translation>Traités ou non. Cela fixe le facteur de progression.</translation>
  </message>
  <message>
   <source>Treated, of those sent</source>
   <translation>Traitées, parmi les orientées</translation>
  </message>
  <message>
   <source>Treatment</source>
   <translation>Traitement</translation>
  </message>
  <message>
   <source>Treatment is offered</source>
   <translation>Traitement proposé</translation>
  </message>
  <message>
   <source>Treatment is on. It is an extension, and not in the paper.</source>
   <translation>Le traitement est activé. C’est une extension, absente de l’article.</translation>
  </message>
  <message>
   <source>Treatment of lesions</source>
   <translation>Traitement des lésions</translation>
  </message>
  <message>
   <source>Treatment starts</source>
   <translation>Début du traitement</translation>
  </message>
  <message>
   <source>Treatment starts in {year:g}.</source>
   <translation>Le traitement commence en {year:g}.</translation>
  </message>
  <message>
   <source>Treatments</source>
   <translation>Traitements</translation>
  </message>
  <message>
   <source>Treatments of lesions</source>
   <translation>Traitements de lésions</translation>
  </message>
  <message>
   <source>Triage</source>
   <translation>Triage</translation>
  </message>
  <message>
   <source>Triage by {test}, which {share} miss.</source>
   <translation>Triage par {test}, avec {share} de perdues de vue.</translation>
  </message>
  <message>
   <source>Trial runs grew to {people:,} people after the first {count:,}, since chance had too much say.</source>
   <translation>Les simulations d’essai sont passées à {people:,} personnes après les {count:,} premières, car le hasard pesait trop.</translation>
  </message>
  <message>
   <source>Trials have seen no waning in 12 years.</source>
   <translation>Les essais n’ont observé aucun déclin en 12 ans.</translation>
  </message>
  <message>
   <source>True state</source>
   <translation>État réel</translation>
  </message>
  <message>
   <source>Try fewer sets or years.</source>
   <translation>Essayez moins de jeux ou d’années.</translation>
  </message>
  <message>
   <source>Turns the model's rates by age into national counts. Linear between the years given and flat outside them. Each year needs all age bands, from 0 to 4 up to 100 and over.</source>
   <translation>Convertit les taux par âge du modèle en effectifs nationaux. Linéaire entre les années données, et constant en dehors. Chaque année doit avoir toutes les tranches d’âge, de 0 à 4 jusqu’à 100 et plus.</translation>
  </message>
  <message>
   <source>Two</source>
   <translation>Deux</translation>
  </message>
  <message>
   <source>Two doses protect {lasts}.</source>
   <translation>Deux doses protègent {lasts}.</translation>
  </message>
  <message>
   <source>Type 16</source>
   <translation>Type 16</translation>
  </message>
  <message>
   <source>Type 16 in clients</source>
   <translation>Type 16 chez les clients</translation>
  </message>
  <message>
   <source>Type 16 in men</source>
   <translation>Type 16 chez les hommes</translation>
  </message>
  <message>
   <source>Type 16 in women</source>
   <translation>Type 16 chez les femmes</translation>
  </message>
  <message>
   <source>Type a yearly budget first.</source>
   <translation>Saisissez d’abord un budget annuel.</translation>
  </message>
  <message>
   <source>Type the name or code of any of {count} low- and middle-income countries</source>
   <translation>Tapez le nom ou le code de l’un des {count} pays à revenu faible ou intermédiaire</translation>
  </message>
  <message>
   <source>Types</source>
   <translation>Types</translation>
  </message>
  <message>
   <source>Types in cancer (window)</source>
   <translation>Types dans les cancers (fenêtre)</translation>
  </message>
  <message>
   <source>Types that cause cancer</source>
   <translation>Types à l’origine des cancers</translation>
  </message>
  <message>
   <source>Types that died out</source>
   <translation>Types disparus</translation>
  </message>
  <message>
   <source>US dollars. No year is stated.</source>
   <translation>Dollars US. Aucune année n’est indiquée.</translation>
  </message>
  <message>
   <source>US$</source>
   <translation>$ US</translation>
  </message>
  <message>
   <source>US$ a year</source>
   <translation>$ US par an</translation>
  </message>
  <message>
   <source>US$ per</source>
   <translation>$ US par</translation>
  </message>
  <message>
   <source>US$ {amount}</source>
   <translation>{amount} $ US</translation>
  </message>
  <message>
   <source>US$, discounted</source>
   <translation>$ US, actualisés</translation>
  </message>
  <message>
   <source>Under {name}, compared with {reference}, {listed}.</source>
   <translation>Avec {name}, par rapport à {reference}, {listed}.</translation>
  </message>
  <message>
   <source>Under {name}, no headline number is defined.</source>
   <translation>Avec {name}, aucun chiffre principal n’est défini.</translation>
  </message>
  <message>
   <source>Under {name}, {listed}.</source>
   <translation>Avec {name}, {listed}.</translation>
  </message>
  <message>
   <source>Uninfected</source>
   <translation>Non infectés</translation>
  </message>
  <message>
   <source>Uninfected adults, a year</source>
   <translation>Adultes non infectés, par an</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Unité</translation>
  </message>
  <message>
   <source>Universal access</source>
   <translation>Accès universel</translation>
  </message>
  <message>
   <source>Unsaved changes to {title} were kept at {time}.</source>
   <translation>Des modifications non enregistrées de {title} ont été conservées le {time}.</translation>
  </message>
  <message>
   <source>Until then it pays the reference's for whatever both use alike. Empty: when the vaccination so far ends.</source>
   <translation>Jusque-là, il paie ceux de la référence pour tout ce que les deux utilisent à l’identique. Vide : à la fin de la vaccination déjà réalisée.</translation>
  </message>
  <message>
   <source>Unused if 'Prices' has one price for every vaccine. A vaccine that is named by its kind is priced as Cervarix, Gardasil 4 or Gardasil 9.</source>
   <translation>Inutilisé si « Prix » donne un prix unique pour tous les vaccins. Un vaccin désigné par son type prend le prix de Cervarix, Gardasil 4 ou Gardasil 9.</translation>
  </message>
  <message>
   <source>Unused if there is no triage.</source>
   <translation>Sans effet s’il n’y a pas de triage.</translation>
  </message>
  <message>
   <source>Unvaccinated</source>
   <translation>Non vaccinées</translation>
  </message>
  <message>
   <source>Up to age 25, after debut and while she has no stable partner.</source>
   <translation>Jusqu’à 25 ans, après le premier rapport et sans partenaire stable.</translation>
  </message>
  <message>
   <source>Up to age 25, after debut.</source>
   <translation>Jusqu’à 25 ans, après le premier rapport.</translation>
  </message>
  <message>
   <source>Uptake, late stage</source>
   <translation>Mise sous traitement, stade tardif</translation>
  </message>
  <message>
   <source>Uptake, latent stage</source>
   <translation>Mise sous traitement, stade latent</translation>
  </message>
  <message>
   <source>Use a cl&amp;uster…</source>
   <translation>Utiliser une &amp;grappe de calcul…</translation>
  </message>
  <message>
   <source>Use a cluster</source>
   <translation>Utiliser une grappe de calcul</translation>
  </message>
  <message>
   <source>Use these {count} nearest sets</source>
   <translation>Utiliser les {count} jeux les plus proches</translation>
  </message>
  <message>
   <source>Use these {count} sets</source>
   <translation>Utiliser ces {count} jeux</translation>
  </message>
  <message>
   <source>Use this step's cost as the budget</source>
   <translation>Prendre le coût de ce palier comme budget</translation>
  </message>
  <message>
   <source>Used by the programmes that choose a self-sample as their test, or treat at a later visit.</source>
   <translation>Sert aux programmes qui choisissent l’auto-prélèvement comme test, ou qui traitent à une visite ultérieure.</translation>
  </message>
  <message>
   <source>Used only with HIV.</source>
   <translation>Ne sert qu’avec le VIH.</translation>
  </message>
  <message>
   <source>Vaccinate</source>
   <translation>Vacciner</translation>
  </message>
  <message>
   <source>Vaccinate the cohorts between</source>
   <translation>Vacciner les cohortes intermédiaires</translation>
  </message>
  <message>
   <source>Vaccinated at 15</source>
   <translation>Vaccinés à 15 ans</translation>
  </message>
  <message>
   <source>Vaccinated at age 15</source>
   <translation>Vaccinés à 15 ans</translation>
  </message>
  <message>
   <source>Vaccination</source>
   <translation>Vaccination</translation>
  </message>
  <message>
   <source>Vaccination coverage</source>
   <translation>Couverture vaccinale</translation>
  </message>
  <message>
   <source>Vaccination programmes</source>
   <translation>Programmes de vaccination</translation>
  </message>
  <message>
   <source>Vaccination so far</source>
   <translation>Vaccination déjà réalisée</translation>
  </message>
  <message>
   <source>Vaccination stops in {year}.</source>
   <translation>La vaccination s’arrête en {year}.</translation>
  </message>
  <message>
   <source>Vaccine</source>
   <translation>Vaccin</translation>
  </message>
  <message>
   <source>Vaccine doses</source>
   <translation>Doses de vaccin</translation>
  </message>
  <message>
   <source>Vaccine efficacy</source>
   <translation>Efficacité vaccinale</translation>
  </message>
  <message>
   <source>Vaccine prices</source>
   <translation>Prix des vaccins</translation>
  </message>
  <message>
   <source>Vaccine wasted</source>
   <translation>Pertes de vaccin</translation>
  </message>
  <message>
   <source>Validation</source>
   <translation>Validation</translation>
  </message>
  <message>
   <source>Valuation of outcomes</source>
   <translation>Valorisation des résultats de santé</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>Value for money</source>
   <translation>Coût-efficacité</translation>
  </message>
  <message>
   <source>Value for money counts what a donor pays, as well as the government's part.</source>
   <translation>L’analyse coût-efficacité compte ce que paie un bailleur, en plus de la part de l’État.</translation>
  </message>
  <message>
   <source>Value for money is for the whole population, and not for subgroups.</source>
   <translation>Le rapport coût-efficacité vaut pour toute la population, et non par sous-groupe.</translation>
  </message>
  <message>
   <source>Value for money is judged on {gains}. Deaths and cases are also reported.</source>
   <translation>Le rapport coût-efficacité est jugé en {gains}. Les décès et les cas sont aussi donnés.</translation>
  </message>
  <message>
   <source>Value for money needs a scenario to compare with the reference.</source>
   <translation>L’analyse coût-efficacité exige un scénario à comparer à la référence.</translation>
  </message>
  <message>
   <source>Value of perfect information</source>
   <translation>Valeur de l’information parfaite</translation>
  </message>
  <message>
   <source>Values that are not varied are those of set {number}, the most central.</source>
   <translation>Les valeurs qui ne varient pas sont celles du jeu {number}, le plus central.</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Verdict</translation>
  </message>
  <message>
   <source>Views</source>
   <translation>Vues</translation>
  </message>
  <message>
   <source>Visual inspection</source>
   <translation>Inspection visuelle</translation>
  </message>
  <message>
   <source>Visual inspections</source>
   <translation>Inspections visuelles</translation>
  </message>
  <message>
   <source>WHO 90-70-90 goals</source>
   <translation>Objectifs 90-70-90 de l’OMS</translation>
  </message>
  <message>
   <source>Wait before a repeat cytology</source>
   <translation>Délai de la cytologie de contrôle</translation>
  </message>
  <message>
   <source>Walrinvax</source>
   <translation>Walrinvax</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Avertissements</translation>
  </message>
  <message>
   <source>Wastage and other prices</source>
   <translation>Pertes et autres prix</translation>
  </message>
  <message>
   <source>Wastage included.</source>
   <translation>Pertes comprises.</translation>
  </message>
  <message>
   <source>Web page, {language} (*.html)</source>
   <translation>Page web, {language} (*.html)</translation>
  </message>
  <message>
   <source>Weight</source>
   <translation>Poids</translation>
  </message>
  <message>
   <source>Weighted HIV prevalence is {prevalence:.1%} (women {women:.1%}, men {men:.1%}).</source>
   <translation>La prévalence pondérée du VIH est de {prevalence:.1%} (femmes {women:.1%}, hommes {men:.1%}).</translation>
  </message>
  <message>
   <source>Weighted by visits</source>
   <translation>Pondéré par les visites</translation>
  </message>
  <message>
   <source>What a freeze holds</source>
   <translation>Ce que le gel maintient</translation>
  </message>
  <message>
   <source>What could change the answer</source>
   <translation>Ce qui pourrait changer la réponse</translation>
  </message>
  <message>
   <source>What do these values of {name} mean?</source>
   <translation>Que signifient ces valeurs de {name} ?</translation>
  </message>
  <message>
   <source>What does the model give for {title}, under {reference}?</source>
   <translation>Que donne le modèle pour {title}, avec {reference} ?</translation>
  </message>
  <message>
   <source>What each budget buys</source>
   <translation>Ce qu’apporte chaque budget</translation>
  </message>
  <message>
   <source>What each scenario changes</source>
   <translation>Ce que change chaque scénario</translation>
  </message>
  <message>
   <source>What each scenario changes. A cell is a parameter's name, or table[row].column as in the manual's reference. A row that does not exist is added, and the value 'remove row' removes one.</source>
   <translation>Ce que change chaque scénario. Une cellule est le nom d’un paramètre, ou table[ligne].colonne comme dans la référence du manuel. Une ligne qui n’existe pas est ajoutée, et la valeur « remove row » en retire une.</translation>
  </message>
  <message>
   <source>What if one dose lasts 20 years?</source>
   <translation>Et si une dose ne protège que 20 ans ?</translation>
  </message>
  <message>
   <source>What is reconstructed</source>
   <translation>Ce qui est reconstruit</translation>
  </message>
  <message>
   <source>What is ticked leaves no package but the reference.</source>
   <translation>Les cases cochées ne laissent aucun autre paquet que la référence.</translation>
  </message>
  <message>
   <source>What is worth finding out</source>
   <translation>Ce qu’il vaut la peine de savoir</translation>
  </message>
  <message>
   <source>What it takes, beyond the reference</source>
   <translation>Moyens nécessaires, en plus de la référence</translation>
  </message>
  <message>
   <source>What more money buys</source>
   <translation>Avec plus de moyens</translation>
  </message>
  <message>
   <source>What sets them apart changes nothing in this run.</source>
   <translation>Ce qui les distingue ne change rien dans ce calcul.</translation>
  </message>
  <message>
   <source>What the budget must pay for</source>
   <translation>Ce que le budget doit payer</translation>
  </message>
  <message>
   <source>What the health service pays, in constant US dollars. Changing a price needs no new run. A scenario can have its own.</source>
   <translation>Ce que paie le service de santé, en dollars US constants. Changer un prix n’exige pas de nouvelle simulation. Un scénario peut avoir les siens.</translation>
  </message>
  <message>
   <source>What the inputs rest on</source>
   <translation>Sur quoi reposent les entrées</translation>
  </message>
  <message>
   <source>What the key inputs rest on.</source>
   <translation>Origine des principales données.</translation>
  </message>
  <message>
   <source>What the model counts is multiplied by the prices of the Costs tab, for: {headings}.</source>
   <translation>Ce que compte le modèle est multiplié par les prix de l’onglet Coûts, pour : {headings}.</translation>
  </message>
  <message>
   <source>What the search may consider</source>
   <translation>Ce que la recherche peut envisager</translation>
  </message>
  <message>
   <source>What to consider…</source>
   <translation>Options…</translation>
  </message>
  <message>
   <source>What to fit</source>
   <translation>À ajuster</translation>
  </message>
  <message>
   <source>What to vary</source>
   <translation>À faire varier</translation>
  </message>
  <message>
   <source>What would each scenario below change for {title}, compared with {reference}?</source>
   <translation>Que changerait chacun des scénarios ci-dessous pour {title}, par rapport à {reference} ?</translation>
  </message>
  <message>
   <source>When in full health.</source>
   <translation>En pleine santé.</translation>
  </message>
  <message>
   <source>When routine vaccination moves to a younger age, some are too old for the new programme and were too young for the old one.</source>
   <translation>Quand la vaccination de routine passe à un âge plus jeune, certaines personnes sont trop âgées pour le nouveau programme et étaient trop jeunes pour l’ancien.</translation>
  </message>
  <message>
   <source>When the initial prevalence holds.</source>
   <translation>La date de la prévalence initiale.</translation>
  </message>
  <message>
   <source>Where the value comes from.</source>
   <translation>D’où vient la valeur.</translation>
  </message>
  <message>
   <source>Where the values go</source>
   <translation>Où vont les valeurs</translation>
  </message>
  <message>
   <source>Where they come from</source>
   <translation>D’où ils viennent</translation>
  </message>
  <message>
   <source>Whether it follows the simulated asymptomatic prevalence, or stays as in the base year.</source>
   <translation>Il suit la prévalence asymptomatique simulée, ou reste celui de l’année de base.</translation>
  </message>
  <message>
   <source>Whether the vaccination given today must be paid out of this budget.</source>
   <translation>Indique si la vaccination actuelle doit être payée sur ce budget.</translation>
  </message>
  <message>
   <source>Which column is which</source>
   <translation>Correspondance des colonnes</translation>
  </message>
  <message>
   <source>Which men a woman chooses. A preferred level weighs the assortative degree, a neutral one 1 and 'never' 0. L3 women choose among clients while they sell sex, and otherwise as L2 do.</source>
   <translation>Les hommes que choisit une femme. Un niveau préféré pèse le degré d’assortativité, un niveau neutre 1 et « jamais » 0. Les femmes L3 choisissent parmi les clients tant qu’elles vendent des rapports, et sinon comme en L2.</translation>
  </message>
  <message>
   <source>Which rows to take</source>
   <translation>Lignes à retenir</translation>
  </message>
  <message>
   <source>Which stage causes most infections</source>
   <translation>Stade qui cause le plus d’infections</translation>
  </message>
  <message>
   <source>While she sells sex. Multiplied by the table Clients by age.</source>
   <translation>Tant qu’elle vend des rapports. Multiplié par le tableau Clients selon l’âge.</translation>
  </message>
  <message>
   <source>While they sell sex, for each type that can pass to women. It keeps rare types from dying out in a small population.</source>
   <translation>Tant qu’elles vendent des rapports, pour chaque type transmissible aux femmes. Cela évite que les types rares s’éteignent dans une petite population.</translation>
  </message>
  <message>
   <source>While undiagnosed.</source>
   <translation>Avant le diagnostic.</translation>
  </message>
  <message>
   <source>Who</source>
   <translation>Qui</translation>
  </message>
  <message>
   <source>Whoever stops goes back to the stage that they left, or from acute to latent. Used only when HIV is on.</source>
   <translation>Qui arrête retourne au stade quitté, ou passe du stade aigu au stade latent. Ne sert que si le VIH est activé.</translation>
  </message>
  <message>
   <source>With HIV</source>
   <translation>Avec VIH</translation>
  </message>
  <message>
   <source>With HIV on, it spreads along the same partnerships as HPV. The model must then be calibrated again. The examples whose names end in HIV have it on.</source>
   <translation>S’il est activé, le VIH se propage par les mêmes relations que le VPH. Il faut alors recalibrer le modèle. Il est activé dans les exemples dont le nom se termine par VIH.</translation>
  </message>
  <message>
   <source>With HIV, against without</source>
   <translation>Avec le VIH, par rapport à sans</translation>
  </message>
  <message>
   <source>With a new seed, the sets did not all stay in range.</source>
   <translation>Avec une nouvelle graine, les jeux ne sont pas tous restés dans les cibles.</translation>
  </message>
  <message>
   <source>With a partner in the acute stage.</source>
   <translation>Avec un partenaire au stade aigu.</translation>
  </message>
  <message>
   <source>With a partner in the late stage.</source>
   <translation>Avec un partenaire au stade tardif.</translation>
  </message>
  <message>
   <source>With a partner in the latent stage.</source>
   <translation>Avec un partenaire au stade latent.</translation>
  </message>
  <message>
   <source>With one set, ranges show only the doubt about prices.</source>
   <translation>Avec un seul jeu, les intervalles ne montrent que l’incertitude sur les prix.</translation>
  </message>
  <message>
   <source>With one simulation, a difference cannot be told from chance. Run more of them.</source>
   <translation>Avec une seule simulation, un écart ne se distingue pas du hasard. Faites-en davantage.</translation>
  </message>
  <message>
   <source>With prices in doubt, its chance of being so is {chance}.</source>
   <translation>Compte tenu de l’incertitude sur les prix, sa probabilité de l’être est de {chance}.</translation>
  </message>
  <message>
   <source>With {sets} at a time, this run needs {needed:,.1f} GB of memory, and {free:,.1f} GB is free. {advice}</source>
   <translation>Avec {sets} à la fois, cette simulation exige {needed:,.1f} Go de mémoire, et {free:,.1f} Go sont libres. {advice}</translation>
  </message>
  <message>
   <source>Within five years</source>
   <translation>En cinq ans</translation>
  </message>
  <message>
   <source>Without HIV</source>
   <translation>Sans VIH</translation>
  </message>
  <message>
   <source>Woman's ages</source>
   <translation>Âge de la femme</translation>
  </message>
  <message>
   <source>Woman's level</source>
   <translation>Niveau de la femme</translation>
  </message>
  <message>
   <source>Women</source>
   <translation>Femmes</translation>
  </message>
  <message>
   <source>Women a year</source>
   <translation>Femmes par an</translation>
  </message>
  <message>
   <source>Women aged
{first:g} to {last:g}</source>
   <translation>Femmes de
{first:g} à {last:g} ans</translation>
  </message>
  <message>
   <source>Women are invited at the first age, and then at each interval up to the last. Cytology is positive from ASC-US, and colposcopy from CIN2. A programme starts in the first year of its coverage, and today's screening goes on beside it.</source>
   <translation>Les femmes sont invitées au premier âge, puis à chaque intervalle jusqu’au dernier. La cytologie est positive dès ASC-US, et la colposcopie dès CIN2. Un programme commence la première année de sa couverture, et le dépistage actuel continue en parallèle.</translation>
  </message>
  <message>
   <source>Women ever screened</source>
   <translation>Femmes dépistées au moins une fois</translation>
  </message>
  <message>
   <source>Women in L1</source>
   <translation>Femmes en L1</translation>
  </message>
  <message>
   <source>Women in L2</source>
   <translation>Femmes en L2</translation>
  </message>
  <message>
   <source>Women in L3</source>
   <translation>Femmes en L3</translation>
  </message>
  <message>
   <source>Women of 15 to 59</source>
   <translation>Femmes de 15 à 59 ans</translation>
  </message>
  <message>
   <source>Women of 30 to 49 ever screened</source>
   <translation>Femmes de 30 à 49 ans déjà dépistées</translation>
  </message>
  <message>
   <source>Women of 30 to 49 screened in five years</source>
   <translation>Femmes de 30 à 49 ans dépistées en cinq ans</translation>
  </message>
  <message>
   <source>Women start every partnership. A casual one is instantaneous. A stable one lasts until a death or, for L1 women, a separation.</source>
   <translation>Toutes les relations commencent à l’initiative des femmes. Une relation occasionnelle est instantanée. Une relation stable dure jusqu’à un décès ou, pour les femmes L1, une séparation.</translation>
  </message>
  <message>
   <source>Women tested</source>
   <translation>Femmes testées</translation>
  </message>
  <message>
   <source>Women who have had sex</source>
   <translation>Femmes ayant eu un rapport</translation>
  </message>
  <message>
   <source>Women who have had sex, by level and age</source>
   <translation>Femmes ayant eu un rapport, par niveau et âge</translation>
  </message>
  <message>
   <source>Women who marry, then divorce or have a partner who has another, as a share of all who enter.</source>
   <translation>Femmes qui se marient, puis divorcent ou ont un partenaire qui en a une autre, en part des entrantes.</translation>
  </message>
  <message>
   <source>Women who never have sex</source>
   <translation>Femmes qui n’ont jamais de rapport</translation>
  </message>
  <message>
   <source>Women who never marry, as a share of all who enter.</source>
   <translation>Femmes qui ne se marient jamais, en part des entrantes.</translation>
  </message>
  <message>
   <source>Women who sell it and men who buy it. Many men do not tell surveys that they do.</source>
   <translation>Les femmes qui en vendent et les hommes qui en achètent. Beaucoup d’hommes ne le disent pas aux enquêtes.</translation>
  </message>
  <message>
   <source>Women who sell sex at some time, as a share of all who enter.</source>
   <translation>Femmes qui exercent un jour le travail du sexe, en part des entrantes.</translation>
  </message>
  <message>
   <source>Women with HIV have {ratio:.1f} times the risk of cancer here, against about 4 to 6 in studies. The value of screening them rests on that ratio.</source>
   <translation>Les femmes vivant avec le VIH ont ici {ratio:.1f} fois le risque de cancer, contre environ 4 à 6 dans les études. L’intérêt de leur dépistage repose sur ce rapport.</translation>
  </message>
  <message>
   <source>Women with a high-risk type</source>
   <translation>Femmes ayant un type à haut risque</translation>
  </message>
  <message>
   <source>Women with high-risk HPV in a survey</source>
   <translation>Femmes ayant un VPH à haut risque (enquête)</translation>
  </message>
  <message>
   <source>Women {status}</source>
   <translation>Femmes {status}</translation>
  </message>
  <message>
   <source>Women's median age at first sex</source>
   <translation>Âge médian des femmes au premier rapport</translation>
  </message>
  <message>
   <source>Women's new partners</source>
   <translation>Nouveaux partenaires des femmes</translation>
  </message>
  <message>
   <source>Women's searches that were redirected to another level or age, and that found no man</source>
   <translation>Recherches de partenaire des femmes redirigées vers un autre niveau ou âge, et restées vaines</translation>
  </message>
  <message>
   <source>Women, 16/18</source>
   <translation>Femmes, 16/18</translation>
  </message>
  <message>
   <source>Women, high-risk</source>
   <translation>Femmes, haut risque</translation>
  </message>
  <message>
   <source>Workbooks and CSV files</source>
   <translation>Classeurs et fichiers CSV</translation>
  </message>
  <message>
   <source>Workers</source>
   <translation>Tâches parallèles</translation>
  </message>
  <message>
   <source>Worst lesion by age</source>
   <translation>Lésion la plus grave par âge</translation>
  </message>
  <message>
   <source>Write a brief</source>
   <translation>Écrire une note de synthèse</translation>
  </message>
  <message>
   <source>Write a report</source>
   <translation>Écrire un rapport</translation>
  </message>
  <message>
   <source>Writing the report…</source>
   <translation>Écriture du rapport…</translation>
  </message>
  <message>
   <source>Writing…</source>
   <translation>Écriture…</translation>
  </message>
  <message>
   <source>Written for</source>
   <translation>Écrite pour</translation>
  </message>
  <message>
   <source>Wrote {path}</source>
   <translation>Enregistré : {path}</translation>
  </message>
  <message>
   <source>Year</source>
   <translation>Année</translation>
  </message>
  <message>
   <source>Year of elimination</source>
   <translation>Année d’élimination</translation>
  </message>
  <message>
   <source>Year of the cancer observations</source>
   <translation>Année des observations du cancer</translation>
  </message>
  <message>
   <source>Yearly budget impact</source>
   <translation>Impact budgétaire annuel</translation>
  </message>
  <message>
   <source>Yearly budget impact on the government</source>
   <translation>Impact budgétaire annuel pour l’État</translation>
  </message>
  <message>
   <source>Yearly budget impact, by heading</source>
   <translation>Impact budgétaire annuel, par poste</translation>
  </message>
  <message>
   <source>Years</source>
   <translation>Années</translation>
  </message>
  <message>
   <source>Years at risk after diagnosis</source>
   <translation>Années à risque après le diagnostic</translation>
  </message>
  <message>
   <source>Years between</source>
   <translation>Intervalle</translation>
  </message>
  <message>
   <source>Years counted</source>
   <translation>Années comptées</translation>
  </message>
  <message>
   <source>Years in 'Protection by doses' take its place. Empty: this is not the cautious case.</source>
   <translation>Une durée indiquée dans « Protection selon les doses » la remplace. Vide : ce n’est pas l’hypothèse prudente.</translation>
  </message>
  <message>
   <source>Years lived after age 49, or after the run, are not counted, and nor is the care that ART saves. That counts against treatment.</source>
   <translation>Les années vécues après 49 ans ou après la période simulée ne sont pas comptées, pas plus que les soins évités grâce au TAR. Cela joue en défaveur du traitement.</translation>
  </message>
  <message>
   <source>Years of life lost</source>
   <translation>Années de vie perdues</translation>
  </message>
  <message>
   <source>Years of life lost, plus years with disability at the weights of the Costs tab.</source>
   <translation>Années de vie perdues, plus années d’incapacité pondérées selon l’onglet Coûts.</translation>
  </message>
  <message>
   <source>Years over which the budget is averaged</source>
   <translation>Années sur lesquelles le budget est moyenné</translation>
  </message>
  <message>
   <source>Years reported</source>
   <translation>Années présentées</translation>
  </message>
  <message>
   <source>Years simulated before the first year, so that infection and cancer reach equilibrium.</source>
   <translation>Années simulées avant la première, pour que l’infection et le cancer atteignent l’équilibre.</translation>
  </message>
  <message>
   <source>Years that the vaccine protects</source>
   <translation>Années de protection du vaccin</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>Oui</translation>
  </message>
  <message>
   <source>Youngest age in paid sex</source>
   <translation>Âge minimal du sexe tarifé</translation>
  </message>
  <message>
   <source>Your own</source>
   <translation>Vos propres chiffres</translation>
  </message>
  <message>
   <source>Your own coverage of need for any step, in place of the policy's. In the base tables it applies to every scenario.</source>
   <translation>Votre propre couverture du besoin pour une période, à la place de celle de la politique. Dans les tableaux de base, elle vaut pour tous les scénarios.</translation>
  </message>
  <message>
   <source>Yours</source>
   <translation>Le vôtre</translation>
  </message>
  <message>
   <source>a StageSim project file</source>
   <translation>un fichier de projet StageSim</translation>
  </message>
  <message>
   <source>a cell of the column '{heading}'</source>
   <translation>une cellule de la colonne « {heading} »</translation>
  </message>
  <message>
   <source>a column of the file</source>
   <translation>une colonne du fichier</translation>
  </message>
  <message>
   <source>a column of the table</source>
   <translation>une colonne du tableau</translation>
  </message>
  <message>
   <source>a date is read as the ages {bands}</source>
   <translation>une date est lue comme la tranche d’âge {bands}</translation>
  </message>
  <message>
   <source>a date or time ({raw})</source>
   <translation>une date ou une heure ({raw})</translation>
  </message>
  <message>
   <source>a footnote or another column has the unit '{unit}', but this column has none: head it '{theirs}' or '{ours}'</source>
   <translation>une note ou une autre colonne a l’unité « {unit} », mais cette colonne n’en a pas : intitulez-la « {theirs} » ou « {ours} »</translation>
  </message>
  <message>
   <source>a formula with no stored value (save it from a spreadsheet first)</source>
   <translation>une formule sans valeur enregistrée (enregistrez d’abord depuis un tableur)</translation>
  </message>
  <message>
   <source>a number or some text</source>
   <translation>un nombre ou du texte</translation>
  </message>
  <message>
   <source>a number {bounds}</source>
   <translation>un nombre {bounds}</translation>
  </message>
  <message>
   <source>a probability {bounds}</source>
   <translation>une probabilité {bounds}</translation>
  </message>
  <message>
   <source>a record with an HIV result</source>
   <translation>un enregistrement avec un résultat VIH</translation>
  </message>
  <message>
   <source>a region or a neighbour stands in for the country</source>
   <translation>une région ou un pays voisin tient lieu du pays</translation>
  </message>
  <message>
   <source>a row with only a remark is ignored</source>
   <translation>une ligne qui ne contient qu’une remarque est ignorée</translation>
  </message>
  <message>
   <source>a sheet</source>
   <translation>une feuille</translation>
  </message>
  <message>
   <source>a spreadsheet</source>
   <translation>un classeur</translation>
  </message>
  <message>
   <source>a table</source>
   <translation>un tableau</translation>
  </message>
  <message>
   <source>a time ({text})</source>
   <translation>une heure ({text})</translation>
  </message>
  <message>
   <source>a unit</source>
   <translation>une unité</translation>
  </message>
  <message>
   <source>a value of 'employed'</source>
   <translation>une valeur de « employed »</translation>
  </message>
  <message>
   <source>a whole number {bounds}</source>
   <translation>un nombre entier {bounds}</translation>
  </message>
  <message>
   <source>a year</source>
   <translation>par an</translation>
  </message>
  <message>
   <source>a year, paid by the government</source>
   <translation>par an, payés par l’État</translation>
  </message>
  <message>
   <source>a zip file</source>
   <translation>un fichier zip</translation>
  </message>
  <message>
   <source>ablation</source>
   <translation>ablation</translation>
  </message>
  <message>
   <source>ablation at a later visit</source>
   <translation>ablation à une visite ultérieure</translation>
  </message>
  <message>
   <source>above zero</source>
   <translation>positif</translation>
  </message>
  <message>
   <source>above {low}</source>
   <translation>au-dessus de {low}</translation>
  </message>
  <message>
   <source>above {low} and up to {high}</source>
   <translation>au-dessus de {low} et jusqu’à {high}</translation>
  </message>
  <message>
   <source>acts</source>
   <translation>rapports</translation>
  </message>
  <message>
   <source>acute</source>
   <translation>aigu</translation>
  </message>
  <message>
   <source>added</source>
   <translation>ajouté</translation>
  </message>
  <message>
   <source>adds {deaths}</source>
   <translation>ajoute {deaths}</translation>
  </message>
  <message>
   <source>against {value} under {scenario}</source>
   <translation>contre {value} avec {scenario}</translation>
  </message>
  <message>
   <source>age at first sex</source>
   <translation>âge au premier rapport</translation>
  </message>
  <message>
   <source>age_of_clients</source>
   <translation>âge des clients</translation>
  </message>
  <message>
   <source>ages 15 to 49</source>
   <translation>de 15 à 49 ans</translation>
  </message>
  <message>
   <source>ages {band}</source>
   <translation>âges {band}</translation>
  </message>
  <message>
   <source>aid_freeze</source>
   <translation>gel de l’aide</translation>
  </message>
  <message>
   <source>all</source>
   <translation>tous</translation>
  </message>
  <message>
   <source>all the rest</source>
   <translation>tous les autres</translation>
  </message>
  <message>
   <source>all women</source>
   <translation>toutes les femmes</translation>
  </message>
  <message>
   <source>an Excel workbook</source>
   <translation>un classeur Excel</translation>
  </message>
  <message>
   <source>an age band such as '20 to 24' or '85 and over'</source>
   <translation>une tranche d’âge telle que « 20 à 24 » ou « 85 et plus »</translation>
  </message>
  <message>
   <source>an empty cell</source>
   <translation>une cellule vide</translation>
  </message>
  <message>
   <source>and people employed</source>
   <translation>et personnes en emploi</translation>
  </message>
  <message>
   <source>and {count} more</source>
   <translation>et {count} de plus</translation>
  </message>
  <message>
   <source>antenatal</source>
   <translation>prénatale</translation>
  </message>
  <message>
   <source>any</source>
   <translation>tous types</translation>
  </message>
  <message>
   <source>any cell</source>
   <translation>une cellule</translation>
  </message>
  <message>
   <source>art_share_of_infected</source>
   <translation>part des infectés sous TAR</translation>
  </message>
  <message>
   <source>assumed</source>
   <translation>supposé</translation>
  </message>
  <message>
   <source>assumed, not observed</source>
   <translation>supposé, non observé</translation>
  </message>
  <message>
   <source>at ages 15 to 49</source>
   <translation>de 15 à 49 ans</translation>
  </message>
  <message>
   <source>at its lower bound, {bound:g}.</source>
   <translation>à sa borne inférieure, {bound:g}.</translation>
  </message>
  <message>
   <source>at its upper bound, {bound:g}.</source>
   <translation>à sa borne supérieure, {bound:g}.</translation>
  </message>
  <message>
   <source>at {first}</source>
   <translation>à {first} ans</translation>
  </message>
  <message>
   <source>automatic</source>
   <translation>automatique</translation>
  </message>
  <message>
   <source>averts {deaths}</source>
   <translation>évite {deaths}</translation>
  </message>
  <message>
   <source>before age 50</source>
   <translation>avant 50 ans</translation>
  </message>
  <message>
   <source>best buy</source>
   <translation>meilleur achat</translation>
  </message>
  <message>
   <source>billion</source>
   <translation>milliard</translation>
  </message>
  <message>
   <source>bivalent</source>
   <translation>bivalent</translation>
  </message>
  <message>
   <source>both</source>
   <translation>les deux</translation>
  </message>
  <message>
   <source>boys</source>
   <translation>garçons</translation>
  </message>
  <message>
   <source>broke a rule across cells, and could not be run</source>
   <translation>ont enfreint une règle entre cellules, et n’ont pu être exécutées</translation>
  </message>
  <message>
   <source>but found both</source>
   <translation>mais les deux sont donnés</translation>
  </message>
  <message>
   <source>but found neither</source>
   <translation>mais aucun n’est donné</translation>
  </message>
  <message>
   <source>by the year</source>
   <translation>d’ici à</translation>
  </message>
  <message>
   <source>by_cell</source>
   <translation>par cellule</translation>
  </message>
  <message>
   <source>bytes</source>
   <translation>octets</translation>
  </message>
  <message>
   <source>bytes in one cell</source>
   <translation>octets dans une cellule</translation>
  </message>
  <message>
   <source>bytes of content</source>
   <translation>octets de contenu</translation>
  </message>
  <message>
   <source>calendar year</source>
   <translation>année civile</translation>
  </message>
  <message>
   <source>calibration</source>
   <translation>la calibration</translation>
  </message>
  <message>
   <source>cancer</source>
   <translation>cancer</translation>
  </message>
  <message>
   <source>cancer incidence</source>
   <translation>l’incidence du cancer</translation>
  </message>
  <message>
   <source>cancer mortality</source>
   <translation>mortalité par cancer</translation>
  </message>
  <message>
   <source>cancer treatment</source>
   <translation>traitement du cancer</translation>
  </message>
  <message>
   <source>cancer type share</source>
   <translation>part dans les cancers</translation>
  </message>
  <message>
   <source>cancer_risk_ratio_hiv</source>
   <translation>rapport de risque de cancer avec le VIH</translation>
  </message>
  <message>
   <source>cancers_with_hiv</source>
   <translation>cancers avec le VIH</translation>
  </message>
  <message>
   <source>cases</source>
   <translation>cas</translation>
  </message>
  <message>
   <source>casual</source>
   <translation>occasionnelle</translation>
  </message>
  <message>
   <source>catch-up to {age:g}</source>
   <translation>rattrapage jusqu’à {age:g} ans</translation>
  </message>
  <message>
   <source>causal_infection_age</source>
   <translation>âge à l’infection causale</translation>
  </message>
  <message>
   <source>cautious case</source>
   <translation>cas prudent</translation>
  </message>
  <message>
   <source>cell {column}{row}</source>
   <translation>cellule {column}{row}</translation>
  </message>
  <message>
   <source>cells</source>
   <translation>cellules</translation>
  </message>
  <message>
   <source>cervical cancer is eliminated by {value}</source>
   <translation>le cancer du col est éliminé dès {value}</translation>
  </message>
  <message>
   <source>changed</source>
   <translation>modifié</translation>
  </message>
  <message>
   <source>changes neither cost nor health</source>
   <translation>ne change ni le coût ni la santé</translation>
  </message>
  <message>
   <source>choice of reference</source>
   <translation>le choix de la référence</translation>
  </message>
  <message>
   <source>chosen so that a model matches targets</source>
   <translation>choisi pour qu’un modèle atteigne des cibles</translation>
  </message>
  <message>
   <source>cin2_plus_among_positive</source>
   <translation>CIN2+ chez les positives</translation>
  </message>
  <message>
   <source>cin2_plus_with_hiv</source>
   <translation>CIN2+ avec le VIH</translation>
  </message>
  <message>
   <source>cin2_plus_without_hiv</source>
   <translation>CIN2+ sans le VIH</translation>
  </message>
  <message>
   <source>cin3_to_cancer</source>
   <translation>CIN3 vers cancer</translation>
  </message>
  <message>
   <source>clears lesion and infection</source>
   <translation>élimine lésion et infection</translation>
  </message>
  <message>
   <source>clears lesion only</source>
   <translation>élimine la lésion seule</translation>
  </message>
  <message>
   <source>codes 0 and 1</source>
   <translation>codes 0 et 1</translation>
  </message>
  <message>
   <source>colposcopy</source>
   <translation>colposcopie</translation>
  </message>
  <message>
   <source>column {number}</source>
   <translation>colonne {number}</translation>
  </message>
  <message>
   <source>columns</source>
   <translation>colonnes</translation>
  </message>
  <message>
   <source>computed from published figures; the note says how</source>
   <translation>calculé à partir de chiffres publiés ; la note dit comment</translation>
  </message>
  <message>
   <source>cost of giving a dose</source>
   <translation>coût d’administration d’une dose</translation>
  </message>
  <message>
   <source>cost of treating cancer</source>
   <translation>coût du traitement du cancer</translation>
  </message>
  <message>
   <source>costs more and loses health</source>
   <translation>coûte plus et nuit à la santé</translation>
  </message>
  <message>
   <source>costs more for the same health</source>
   <translation>coûte plus pour la même santé</translation>
  </message>
  <message>
   <source>costs the government {cost} a year from {period}</source>
   <translation>coûte à l’État {cost} par an de {period}</translation>
  </message>
  <message>
   <source>could be {thousands} or {decimal}</source>
   <translation>peut se lire {thousands} ou {decimal}</translation>
  </message>
  <message>
   <source>coverage_survey</source>
   <translation>couverture l’année de base</translation>
  </message>
  <message>
   <source>current programme</source>
   <translation>programme actuel</translation>
  </message>
  <message>
   <source>current programme until {year:g}</source>
   <translation>programme actuel jusqu’en {year:g}</translation>
  </message>
  <message>
   <source>cytology</source>
   <translation>cytologie</translation>
  </message>
  <message>
   <source>death asymptomatic</source>
   <translation>décès, asymptomatiques</translation>
  </message>
  <message>
   <source>death on art</source>
   <translation>décès sous TAR</translation>
  </message>
  <message>
   <source>death uninfected</source>
   <translation>décès, non infectés</translation>
  </message>
  <message>
   <source>deaths</source>
   <translation>décès</translation>
  </message>
  <message>
   <source>deaths averted</source>
   <translation>décès évités</translation>
  </message>
  <message>
   <source>deaths_averted</source>
   <translation>décès évités</translation>
  </message>
  <message>
   <source>deletion in {title}</source>
   <translation>l’effacement dans « {title} »</translation>
  </message>
  <message>
   <source>deletion of {name}</source>
   <translation>la suppression de {name}</translation>
  </message>
  <message>
   <source>derived</source>
   <translation>dérivé</translation>
  </message>
  <message>
   <source>derived from the inputs</source>
   <translation>dérivée des entrées</translation>
  </message>
  <message>
   <source>distant</source>
   <translation>métastatique</translation>
  </message>
  <message>
   <source>distant with hiv</source>
   <translation>métastatique, avec VIH</translation>
  </message>
  <message>
   <source>distant without hiv</source>
   <translation>métastatique, sans VIH</translation>
  </message>
  <message>
   <source>doses</source>
   <translation>doses</translation>
  </message>
  <message>
   <source>doses a year</source>
   <translation>doses par an</translation>
  </message>
  <message>
   <source>dynamic</source>
   <translation>dynamique</translation>
  </message>
  <message>
   <source>each DALY averted costs US$ {value}</source>
   <translation>chaque AVCI évitée coûte {value} $ US</translation>
  </message>
  <message>
   <source>each age is read as the first year of a band, from {first} up to {last}</source>
   <translation>chaque âge est lu comme la première année d’une tranche, de {first} jusqu’à {last}</translation>
  </message>
  <message>
   <source>each extra dollar spent on ART adds {value} dollars to GDP</source>
   <translation>chaque dollar de plus consacré au TAR ajoute {value} $ au PIB</translation>
  </message>
  <message>
   <source>early-treatment</source>
   <translation>traitement précoce</translation>
  </message>
  <message>
   <source>early_treatment</source>
   <translation>traitement précoce</translation>
  </message>
  <message>
   <source>edit of the policy</source>
   <translation>modification de la politique</translation>
  </message>
  <message>
   <source>edit of {title}</source>
   <translation>la modification de « {title} »</translation>
  </message>
  <message>
   <source>effect_of_20_years_protection</source>
   <translation>effet d’une protection de 20 ans</translation>
  </message>
  <message>
   <source>empty</source>
   <translation>vide</translation>
  </message>
  <message>
   <source>entered</source>
   <translation>saisi</translation>
  </message>
  <message>
   <source>entered by the user</source>
   <translation>saisi par l’utilisateur</translation>
  </message>
  <message>
   <source>entry of your own figures</source>
   <translation>la saisie de vos chiffres</translation>
  </message>
  <message>
   <source>ever had sex</source>
   <translation>ont déjà eu un rapport</translation>
  </message>
  <message>
   <source>every year from {first} to {last}</source>
   <translation>chaque année de {first} à {last} ans</translation>
  </message>
  <message>
   <source>every {every} years from {first} to {last}</source>
   <translation>tous les {every} ans de {first} à {last} ans</translation>
  </message>
  <message>
   <source>excision</source>
   <translation>excision</translation>
  </message>
  <message>
   <source>excision at a later visit</source>
   <translation>excision à une visite ultérieure</translation>
  </message>
  <message>
   <source>expected '{expected}' in the row named {name}, but found '{found}'. Move whole rows</source>
   <translation>il faut « {expected} » à la ligne nommée {name}, et non « {found} ». Déplacez des lignes entières</translation>
  </message>
  <message>
   <source>expected 0, since L2 and L3 women have no stable partnerships</source>
   <translation>il faut 0, car les femmes L2 et L3 n’ont pas de relation stable</translation>
  </message>
  <message>
   <source>expected 1, since the cofactor changes susceptibility (group {group}) and cannot change infectiousness too</source>
   <translation>il faut 1, car le cofacteur change la susceptibilité (groupe {group}) et ne peut changer aussi l’infectiosité</translation>
  </message>
  <message>
   <source>expected L1, L2 and L3 to add up to at most 1, but they make {total:.6g}</source>
   <translation>la somme de L1, L2 et L3 doit être d’au plus 1, et non {total:.6g}</translation>
  </message>
  <message>
   <source>expected a band that starts from age {entry_age} to {number}</source>
   <translation>il faut une tranche qui commence entre {entry_age} et {number} ans</translation>
  </message>
  <message>
   <source>expected a campaign to start at age {youngest_vaccinated} or above</source>
   <translation>une campagne doit commencer à {youngest_vaccinated} ans ou plus</translation>
  </message>
  <message>
   <source>expected a catch-up age above {age:g}, but found {oldest:g}</source>
   <translation>il faut un âge de rattrapage supérieur à {age:g}, et non {oldest:g}</translation>
  </message>
  <message>
   <source>expected a column '{heading}', but it is missing</source>
   <translation>il manque la colonne « {heading} »</translation>
  </message>
  <message>
   <source>expected a column '{name}', but it is missing</source>
   <translation>il manque la colonne « {name} »</translation>
  </message>
  <message>
   <source>expected a column of {name}: one of {names}</source>
   <translation>il faut une colonne de {name}, parmi : {names}</translation>
  </message>
  <message>
   <source>expected a five-year band from '0 to 4' to '95 to 99', or '100 and over'</source>
   <translation>il faut une tranche de cinq ans, de « 0 à 4 » à « 95 à 99 », ou « 100 et plus »</translation>
  </message>
  <message>
   <source>expected a goal year to go with it</source>
   <translation>il faut aussi l’année de l’objectif</translation>
  </message>
  <message>
   <source>expected a multiplier above 0 at some age, but all are 0</source>
   <translation>il faut un multiplicateur supérieur à 0 à un âge au moins, mais tous valent 0</translation>
  </message>
  <message>
   <source>expected a name of 1 to {longest_name} characters</source>
   <translation>il faut un nom de 1 à {longest_name} caractères</translation>
  </message>
  <message>
   <source>expected a new name, but there is already a scenario '{name}'</source>
   <translation>il faut un nouveau nom, car un scénario « {name} » existe déjà</translation>
  </message>
  <message>
   <source>expected a prevalence between 0 and 1 in a row that is fitted, but found {found}</source>
   <translation>il faut une prévalence strictement entre 0 et 1 dans une ligne ajustée, et non {found}</translation>
  </message>
  <message>
   <source>expected a programme that is listed in '{title}'</source>
   <translation>il faut un programme qui figure dans « {title} »</translation>
  </message>
  <message>
   <source>expected a rate above 0 in at least one group</source>
   <translation>il faut un taux supérieur à 0 dans au moins un groupe</translation>
  </message>
  <message>
   <source>expected a row '{label}'{name}, but it is missing</source>
   <translation>il manque la ligne « {label} »{name}</translation>
  </message>
  <message>
   <source>expected a row for every fifth year up to the end year, but these are missing: {names}. Add them, or choose an earlier end year</source>
   <translation>il faut une ligne tous les cinq ans jusqu’à l’année de fin, mais celles-ci manquent : {names}. Ajoutez-les, ou avancez l’année de fin</translation>
  </message>
  <message>
   <source>expected a scenario that is listed in '{title}'</source>
   <translation>il faut un scénario qui figure dans « {title} »</translation>
  </message>
  <message>
   <source>expected a share below 1, since only single women find new partners</source>
   <translation>il faut une part inférieure à 1, car seules les femmes sans partenaire en trouvent un nouveau</translation>
  </message>
  <message>
   <source>expected a share from 0 to 1, but found {found}</source>
   <translation>il faut une proportion de 0 à 1, et non {found}</translation>
  </message>
  <message>
   <source>expected a start in {year} or later, after the vaccination so far</source>
   <translation>il faut un début en {year} ou plus tard, après la vaccination déjà réalisée</translation>
  </message>
  <message>
   <source>expected a table of numbers that drive the model</source>
   <translation>il faut un tableau de nombres qui agissent sur le modèle</translation>
  </message>
  <message>
   <source>expected a value that can have a prior range</source>
   <translation>il faut une valeur qui peut avoir un intervalle a priori</translation>
  </message>
  <message>
   <source>expected a value that drives the model, and that a scenario could change</source>
   <translation>il faut une valeur qui agit sur le modèle, et qu’un scénario pourrait changer</translation>
  </message>
  <message>
   <source>expected a value, since output per worker is empty</source>
   <translation>il faut une valeur, puisque la production par travailleur est vide</translation>
  </message>
  <message>
   <source>expected a value, since {label} has one</source>
   <translation>il faut une valeur, puisque {label} en a une</translation>
  </message>
  <message>
   <source>expected a whole number of five-year steps from {base:g}, but found {year:g}</source>
   <translation>il faut un nombre entier de périodes de cinq ans depuis {base:g}, et non {year:g}</translation>
  </message>
  <message>
   <source>expected a year after the policy year, {policy:g}, but found {end:g}</source>
   <translation>il faut une année postérieure à celle de la politique, {policy:g}, et non {end:g}</translation>
  </message>
  <message>
   <source>expected a year after the start year, {start:g}, but found {end:g}</source>
   <translation>il faut une année postérieure à l’année de début, {start:g}, et non {end:g}</translation>
  </message>
  <message>
   <source>expected a year after the start, {year}, or none</source>
   <translation>il faut une année postérieure au début, {year}, ou aucune</translation>
  </message>
  <message>
   <source>expected a year after {first:g}, when counting starts, but found {report:g}</source>
   <translation>il faut une année postérieure à {first:g}, début du décompte, et non {report:g}</translation>
  </message>
  <message>
   <source>expected age bands that do not overlap, but {earlier} does</source>
   <translation>les tranches d’âge ne doivent pas se chevaucher, ce que fait {earlier}</translation>
  </message>
  <message>
   <source>expected all age bands for {year}, but these rows are missing: {names}</source>
   <translation>il faut toutes les tranches d’âge pour {year}, mais ces lignes manquent : {names}</translation>
  </message>
  <message>
   <source>expected an age below the end of screening, {end:g}, but found {start:g}</source>
   <translation>il faut un âge inférieur à celui de la fin du dépistage, {end:g}, et non {start:g}</translation>
  </message>
  <message>
   <source>expected an amount such as 5 million, or 250,000</source>
   <translation>un montant tel que 5 millions ou 250 000 est attendu</translation>
  </message>
  <message>
   <source>expected an empty cell, since only the sign of this outcome is compared</source>
   <translation>il faut une cellule vide, car seul le signe de ce résultat est comparé</translation>
  </message>
  <message>
   <source>expected an empty cell, since output per worker is given</source>
   <translation>il faut une cellule vide, puisque la production par travailleur est donnée</translation>
  </message>
  <message>
   <source>expected an empty cell, since {kind} has no use for it</source>
   <translation>il faut une cellule vide, car elle ne sert pas à ce type de programme ({kind})</translation>
  </message>
  <message>
   <source>expected another triage, since genotyping follows only the HPV DNA test</source>
   <translation>il faut un autre triage, car le génotypage ne suit que le test ADN-VPH</translation>
  </message>
  <message>
   <source>expected at least one row, but found none</source>
   <translation>il faut au moins une ligne, mais il n’y en a aucune</translation>
  </message>
  <message>
   <source>expected at least one year for it in '{title}'</source>
   <translation>il lui faut au moins une année dans « {title} »</translation>
  </message>
  <message>
   <source>expected at most the share of women in L2, {in_l2:g}, but found {never:g}</source>
   <translation>il faut au plus la part des femmes en L2, {in_l2:g}, et non {never:g}</translation>
  </message>
  <message>
   <source>expected at most the {burn_in:g} years of burn-in, but found {window:g}</source>
   <translation>il faut au plus les {burn_in:g} années de rodage, et non {window:g}</translation>
  </message>
  <message>
   <source>expected at most {most_programmes} programmes</source>
   <translation>il faut au plus {most_programmes} programmes</translation>
  </message>
  <message>
   <source>expected at most {most_programmes} programmes in this year, where each vaccine of this table counts as two</source>
   <translation>il faut au plus {most_programmes} programmes cette année-là, chaque vaccin de ce tableau comptant pour deux</translation>
  </message>
  <message>
   <source>expected at most {most_scenarios} scenarios</source>
   <translation>il faut au plus {most_scenarios} scénarios</translation>
  </message>
  <message>
   <source>expected at most {most} ({label}), but found {found}</source>
   <translation>il faut au plus {most} ({label}), et non {found}</translation>
  </message>
  <message>
   <source>expected deaths per person-year that let at least {least_survival_to_30:.0%} live from 10 to 30, but these let {survival:.1%}</source>
   <translation>il faut des décès par personne-année qui laissent survivre au moins {least_survival_to_30:.0%} de 10 à 30 ans, et non {survival:.1%}</translation>
  </message>
  <message>
   <source>expected either a chance within five years or a death rate</source>
   <translation>il faut soit une probabilité sur cinq ans, soit un taux de mortalité</translation>
  </message>
  <message>
   <source>expected more than the youngest age in paid sex, {youngest:g}, but found {mean:g}</source>
   <translation>il faut plus que l’âge minimal du sexe tarifé, {youngest:g}, et non {mean:g}</translation>
  </message>
  <message>
   <source>expected no rows, or one for each sex and five-year band, 15 to 49</source>
   <translation>il faut soit aucune ligne, soit une par sexe et tranche de cinq ans, de 15 à 49 ans</translation>
  </message>
  <message>
   <source>expected one column '{label}', but found a second</source>
   <translation>il faut une seule colonne « {label} », mais il y en a une seconde</translation>
  </message>
  <message>
   <source>expected one column '{name}', but found a second</source>
   <translation>il faut une seule colonne « {name} », mais il y en a une seconde</translation>
  </message>
  <message>
   <source>expected one reference, but '{reference}' is marked too</source>
   <translation>il faut une seule référence, mais « {reference} » l’est aussi</translation>
  </message>
  <message>
   <source>expected one unit, but the file gives {names}</source>
   <translation>il faut une seule unité, mais le fichier donne {names}</translation>
  </message>
  <message>
   <source>expected only the rows of an exported table, but found '{label}'</source>
   <translation>seules les lignes d’un tableau exporté sont admises, et non « {label} »</translation>
  </message>
  <message>
   <source>expected other women, since HIV is off on the ART tab</source>
   <translation>il faut d’autres femmes, car le VIH est désactivé dans l’onglet TAR</translation>
  </message>
  <message>
   <source>expected per cent: write {whole:g} or, if you mean it, {number:g}%</source>
   <translation>il faut un pourcentage : écrivez {whole:g} ou, si c’est voulu, {number:g} %</translation>
  </message>
  <message>
   <source>expected rows for all {count} risk groups, but these are missing: {named}</source>
   <translation>il faut des lignes pour les {count} groupes de risque, mais celles-ci manquent : {named}</translation>
  </message>
  <message>
   <source>expected rows for {names}, but they are missing</source>
   <translation>il manque des lignes pour {names}</translation>
  </message>
  <message>
   <source>expected some men to choose from, but the whole row is {found}</source>
   <translation>il faut des hommes à choisir, mais toute la ligne vaut {found}</translation>
  </message>
  <message>
   <source>expected some people in this column</source>
   <translation>il faut des personnes dans cette colonne</translation>
  </message>
  <message>
   <source>expected someone in work to have earnings above 0</source>
   <translation>il faut qu’une personne en emploi ait des revenus supérieurs à 0</translation>
  </message>
  <message>
   <source>expected the base year, {base:g}, or later, but found {policy:g}</source>
   <translation>il faut l’année de base, {base:g}, ou une année ultérieure, et non {policy:g}</translation>
  </message>
  <message>
   <source>expected the columns {names}, but some are missing</source>
   <translation>il faut les colonnes {names}, mais certaines manquent</translation>
  </message>
  <message>
   <source>expected the goal to be reached in {start:g} or later, not in {by:g}</source>
   <translation>l’objectif doit être atteint en {start:g} ou plus tard, et non en {by:g}</translation>
  </message>
  <message>
   <source>expected the header above all rows, but this row comes first</source>
   <translation>l’en-tête doit être au-dessus de toutes les lignes, mais celle-ci le précède</translation>
  </message>
  <message>
   <source>expected the lower of the two groups first</source>
   <translation>il faut le plus petit des deux groupes en premier</translation>
  </message>
  <message>
   <source>expected the row '{label}' once, but it is also in row {first}</source>
   <translation>la ligne « {label} » doit être unique, mais figure aussi à la ligne {first}</translation>
  </message>
  <message>
   <source>expected the row '{name}' once, but found a second</source>
   <translation>la ligne « {name} » doit être unique, mais il y en a une seconde</translation>
  </message>
  <message>
   <source>expected the settings 'options' and 'fits', a parameter and a set</source>
   <translation>il faut les réglages « options » et « fits », un paramètre et un jeu</translation>
  </message>
  <message>
   <source>expected the start of a step ({base:g}, {number:g} and so on)</source>
   <translation>il faut le début d’une période ({base:g}, {number:g}, etc.)</translation>
  </message>
  <message>
   <source>expected the start year, {start:g}, or later in a row that is fitted</source>
   <translation>il faut l’année de début, {start:g}, ou une année ultérieure dans une ligne ajustée</translation>
  </message>
  <message>
   <source>expected the start year, {start:g}, or later, but found {first:g}</source>
   <translation>il faut l’année de début, {start:g}, ou une année ultérieure, et non {first:g}</translation>
  </message>
  <message>
   <source>expected the unit '{expected}', which cannot be changed, but found '{found}'</source>
   <translation>il faut l’unité « {expected} », qui n’est pas modifiable, et non « {found} »</translation>
  </message>
  <message>
   <source>expected the years before waning starts, which may be 0</source>
   <translation>il faut le nombre d’années avant le déclin, qui peut être 0</translation>
  </message>
  <message>
   <source>expected the {count} groups to add up to 1, but they add up to {total:.9g}</source>
   <translation>les {count} groupes doivent avoir pour somme 1, et non {total:.9g}</translation>
  </message>
  <message>
   <source>expected this and '{label}' to add up to at most 1</source>
   <translation>la somme de cette valeur et de « {label} » doit être d’au plus 1</translation>
  </message>
  <message>
   <source>expected this row once, but found it {count} times</source>
   <translation>cette ligne doit être unique, mais figure {count} fois</translation>
  </message>
  <message>
   <source>expected years of protection, since the tables say that it wanes</source>
   <translation>il faut une durée de protection, car elle décline selon les tableaux</translation>
  </message>
  <message>
   <source>expected {aid_freeze}, which is the name of the base tables. Choose another policy in a scenario</source>
   <translation>il faut « {aid_freeze} », qui est le nom des tableaux de base. Choisissez une autre politique dans un scénario</translation>
  </message>
  <message>
   <source>expected {earliest:g} or later, since burn-in starts in {start:g}</source>
   <translation>il faut {earliest:g} ou plus tard, car le rodage commence en {start:g}</translation>
  </message>
  <message>
   <source>expected {expected}, but found an empty cell</source>
   <translation>il faut {expected}, mais la cellule est vide</translation>
  </message>
  <message>
   <source>expected {expected}, but found {found}</source>
   <translation>il faut {expected}, et non {found}</translation>
  </message>
  <message>
   <source>expected {expected}, but its unit is given as '{unit}'</source>
   <translation>il faut {expected}, mais l’unité indiquée est « {unit} »</translation>
  </message>
  <message>
   <source>expected {start:g}, when burn-in starts, or later</source>
   <translation>il faut {start:g}, début du rodage, ou plus tard</translation>
  </message>
  <message>
   <source>expected {what} for each sex and age group, but found none for {cells_named}</source>
   <translation>il faut {what} pour chaque sexe et groupe d’âge, mais il n’y en a pas pour {cells_named}</translation>
  </message>
  <message>
   <source>expected {what} to add up to 1, but they add up to {total:.6g}</source>
   <translation>{what} doivent avoir pour somme 1, et non {total:.6g}</translation>
  </message>
  <message>
   <source>expected {year}, when it starts, or later</source>
   <translation>il faut {year}, l’année de son début, ou plus tard</translation>
  </message>
  <message>
   <source>exponent</source>
   <translation>exposant</translation>
  </message>
  <message>
   <source>extra_deaths_asymptomatic</source>
   <translation>surmortalité, asymptomatiques</translation>
  </message>
  <message>
   <source>extra_deaths_on_art</source>
   <translation>surmortalité sous TAR</translation>
  </message>
  <message>
   <source>fails</source>
   <translation>échoue</translation>
  </message>
  <message>
   <source>fall_in_teenage_girls</source>
   <translation>baisse chez les adolescentes</translation>
  </message>
  <message>
   <source>fall_in_unvaccinated_women</source>
   <translation>baisse chez les non-vaccinées</translation>
  </message>
  <message>
   <source>female</source>
   <translation>femmes</translation>
  </message>
  <message>
   <source>final_incidence_reduction</source>
   <translation>baisse finale de l’incidence</translation>
  </message>
  <message>
   <source>fitted</source>
   <translation>ajusté</translation>
  </message>
  <message>
   <source>fitted, not observed</source>
   <translation>ajusté, non observé</translation>
  </message>
  <message>
   <source>five-factors</source>
   <translation>cinq facteurs</translation>
  </message>
  <message>
   <source>fixed</source>
   <translation>fixe</translation>
  </message>
  <message>
   <source>for life</source>
   <translation>à vie</translation>
  </message>
  <message>
   <source>for {years:g} years</source>
   <translation>pendant {years:g} ans</translation>
  </message>
  <message>
   <source>fraction</source>
   <translation>fraction</translation>
  </message>
  <message>
   <source>fractions of 1</source>
   <translation>fractions de 1</translation>
  </message>
  <message>
   <source>from a saving to {high}</source>
   <translation>d’une économie à {high}</translation>
  </message>
  <message>
   <source>from age {age}</source>
   <translation>à partir de {age} ans</translation>
  </message>
  <message>
   <source>from {low} to {high}</source>
   <translation>de {low} à {high}</translation>
  </message>
  <message>
   <source>from {year:g}</source>
   <translation>dès {year:g}</translation>
  </message>
  <message>
   <source>gets there in {year}</source>
   <translation>l’atteint en {year}</translation>
  </message>
  <message>
   <source>girls</source>
   <translation>filles</translation>
  </message>
  <message>
   <source>girls and boys</source>
   <translation>filles et garçons</translation>
  </message>
  <message>
   <source>given by the user</source>
   <translation>donné par l’utilisateur</translation>
  </message>
  <message>
   <source>go on as today</source>
   <translation>continuer l’actuel</translation>
  </message>
  <message>
   <source>group {number}</source>
   <translation>groupe {number}</translation>
  </message>
  <message>
   <source>groups</source>
   <translation>groupes</translation>
  </message>
  <message>
   <source>groups of charts</source>
   <translation>groupes de graphiques</translation>
  </message>
  <message>
   <source>has the most {health} of those here that fit {budget} a year</source>
   <translation>arrive en tête ({health}) de celles du tableau qui tiennent dans {budget} par an</translation>
  </message>
  <message>
   <source>high risk</source>
   <translation>haut risque</translation>
  </message>
  <message>
   <source>high-risk prevalence</source>
   <translation>la prévalence des types à haut risque</translation>
  </message>
  <message>
   <source>high_risk</source>
   <translation>haut risque</translation>
  </message>
  <message>
   <source>high_risk_in_men</source>
   <translation>haut risque chez les hommes</translation>
  </message>
  <message>
   <source>high_risk_in_sex_workers</source>
   <translation>haut risque chez les travailleuses du sexe</translation>
  </message>
  <message>
   <source>high_risk_with_hiv</source>
   <translation>haut risque avec le VIH</translation>
  </message>
  <message>
   <source>high_risk_without_hiv</source>
   <translation>haut risque sans le VIH</translation>
  </message>
  <message>
   <source>hiv_prevalence</source>
   <translation>prévalence du VIH</translation>
  </message>
  <message>
   <source>hpv16_in_men</source>
   <translation>VPH 16 chez les hommes</translation>
  </message>
  <message>
   <source>hpv16_in_sex_workers</source>
   <translation>VPH 16 chez les travailleuses du sexe</translation>
  </message>
  <message>
   <source>hpv_acquisition</source>
   <translation>acquisition du VPH</translation>
  </message>
  <message>
   <source>hpv_clearance</source>
   <translation>clairance du VPH</translation>
  </message>
  <message>
   <source>hundreds</source>
   <translation>centaines</translation>
  </message>
  <message>
   <source>if there is a place</source>
   <translation>s’il y a une place</translation>
  </message>
  <message>
   <source>import from Excel</source>
   <translation>l’import depuis Excel</translation>
  </message>
  <message>
   <source>import into {title}</source>
   <translation>l’import dans « {title} »</translation>
  </message>
  <message>
   <source>import of {name}</source>
   <translation>l’import de {name}</translation>
  </message>
  <message>
   <source>in a scenario no two rows may be alike: fill in or rename the other first</source>
   <translation>dans un scénario, deux lignes ne peuvent être identiques : complétez ou renommez d’abord l’autre</translation>
  </message>
  <message>
   <source>in five years</source>
   <translation>en cinq ans</translation>
  </message>
  <message>
   <source>in range</source>
   <translation>dans la cible</translation>
  </message>
  <message>
   <source>in stable partnership</source>
   <translation>en relation stable</translation>
  </message>
  <message>
   <source>in the whole run</source>
   <translation>sur toute la période</translation>
  </message>
  <message>
   <source>in_stable_partnership</source>
   <translation>vivant en relation stable</translation>
  </message>
  <message>
   <source>incidence</source>
   <translation>incidence</translation>
  </message>
  <message>
   <source>incidence of cancer</source>
   <translation>incidence du cancer</translation>
  </message>
  <message>
   <source>incidence_with_entrants</source>
   <translation>incidence avec les entrants</translation>
  </message>
  <message>
   <source>including today's programme</source>
   <translation>programme actuel compris</translation>
  </message>
  <message>
   <source>infected</source>
   <translation>infectée</translation>
  </message>
  <message>
   <source>infection</source>
   <translation>infection</translation>
  </message>
  <message>
   <source>infection_scale</source>
   <translation>facteur d’infection</translation>
  </message>
  <message>
   <source>infections</source>
   <translation>infections</translation>
  </message>
  <message>
   <source>infections from one case</source>
   <translation>infections dues à un cas</translation>
  </message>
  <message>
   <source>is not there by {year}</source>
   <translation>ne l’a pas atteinte en {year}</translation>
  </message>
  <message>
   <source>is the best value at a threshold of {threshold} per {gain}</source>
   <translation>a le meilleur rapport coût-efficacité au seuil de {threshold} par {gain}</translation>
  </message>
  <message>
   <source>is the cheapest here to reach elimination by {year}</source>
   <translation>est ici la moins chère pour atteindre l’élimination d’ici à {year}</translation>
  </message>
  <message>
   <source>it cannot be drawn with '{label}', which sets the same value</source>
   <translation>ne peut être tiré avec « {label} », qui fixe la même valeur</translation>
  </message>
  <message>
   <source>it has a % sign, but its unit is given as '{unit}'</source>
   <translation>la cellule porte un signe %, mais l’unité indiquée est « {unit} »</translation>
  </message>
  <message>
   <source>it is the same as row {first}, and is ignored</source>
   <translation>elle est identique à la ligne {first}, et est ignorée</translation>
  </message>
  <message>
   <source>it {trade}</source>
   <translation>le scénario {trade}</translation>
  </message>
  <message>
   <source>its chances add up to 1, so vary one of its cells</source>
   <translation>ses probabilités ont pour somme 1 : faites varier l’une de ses cellules</translation>
  </message>
  <message>
   <source>judgement, not observed</source>
   <translation>un jugement, non une observation</translation>
  </message>
  <message>
   <source>keeping of copied values</source>
   <translation>le maintien des valeurs copiées</translation>
  </message>
  <message>
   <source>late</source>
   <translation>tardif</translation>
  </message>
  <message>
   <source>latent</source>
   <translation>latent</translation>
  </message>
  <message>
   <source>lesion treatment</source>
   <translation>traitement des lésions</translation>
  </message>
  <message>
   <source>lesion_progression</source>
   <translation>progression des lésions</translation>
  </message>
  <message>
   <source>lesion_regression</source>
   <translation>régression des lésions</translation>
  </message>
  <message>
   <source>life-year gained</source>
   <translation>année de vie gagnée</translation>
  </message>
  <message>
   <source>life-year lost</source>
   <translation>année de vie perdue</translation>
  </message>
  <message>
   <source>life-years</source>
   <translation>années de vie</translation>
  </message>
  <message>
   <source>life-years gained</source>
   <translation>années de vie gagnées</translation>
  </message>
  <message>
   <source>lifetime_partners</source>
   <translation>partenaires sur la vie</translation>
  </message>
  <message>
   <source>likely {range}</source>
   <translation>(de {range})</translation>
  </message>
  <message>
   <source>loading of a survey</source>
   <translation>le chargement d’une enquête</translation>
  </message>
  <message>
   <source>local</source>
   <translation>localisé</translation>
  </message>
  <message>
   <source>local with hiv</source>
   <translation>localisé, avec VIH</translation>
  </message>
  <message>
   <source>local without hiv</source>
   <translation>localisé, sans VIH</translation>
  </message>
  <message>
   <source>logit</source>
   <translation>logit</translation>
  </message>
  <message>
   <source>loses health</source>
   <translation>nuit à la santé</translation>
  </message>
  <message>
   <source>lost a high-risk type</source>
   <translation>ont perdu un type à haut risque</translation>
  </message>
  <message>
   <source>low risk</source>
   <translation>bas risque</translation>
  </message>
  <message>
   <source>main</source>
   <translation>principale</translation>
  </message>
  <message>
   <source>male</source>
   <translation>hommes</translation>
  </message>
  <message>
   <source>men</source>
   <translation>hommes</translation>
  </message>
  <message>
   <source>men_who_pay_for_sex</source>
   <translation>hommes qui paient pour des rapports</translation>
  </message>
  <message>
   <source>merged cells</source>
   <translation>cellules fusionnées</translation>
  </message>
  <message>
   <source>million</source>
   <translation>million</translation>
  </message>
  <message>
   <source>million {unit}</source>
   <translation>millions, {unit}</translation>
  </message>
  <message>
   <source>millions</source>
   <translation>millions</translation>
  </message>
  <message>
   <source>missing</source>
   <translation>manquant</translation>
  </message>
  <message>
   <source>modelled</source>
   <translation>modélisé</translation>
  </message>
  <message>
   <source>months</source>
   <translation>mois</translation>
  </message>
  <message>
   <source>need</source>
   <translation>besoin de TAR</translation>
  </message>
  <message>
   <source>need_growth</source>
   <translation>hausse du besoin avec l’âge</translation>
  </message>
  <message>
   <source>need_overall</source>
   <translation>besoin de TAR</translation>
  </message>
  <message>
   <source>needs {scenario} as the reference</source>
   <translation>exige {scenario} pour référence</translation>
  </message>
  <message>
   <source>negative</source>
   <translation>négatif</translation>
  </message>
  <message>
   <source>net_benefit</source>
   <translation>bénéfice net</translation>
  </message>
  <message>
   <source>neutral</source>
   <translation>neutre</translation>
  </message>
  <message>
   <source>never</source>
   <translation>jamais</translation>
  </message>
  <message>
   <source>new policy</source>
   <translation>nouvelle politique</translation>
  </message>
  <message>
   <source>no</source>
   <translation>non</translation>
  </message>
  <message>
   <source>no keys</source>
   <translation>aucune clé</translation>
  </message>
  <message>
   <source>no such row</source>
   <translation>ligne absente</translation>
  </message>
  <message>
   <source>no vaccination</source>
   <translation>sans vaccination</translation>
  </message>
  <message>
   <source>no values were found that keep the rules and can be solved</source>
   <translation>aucune valeur trouvée ne respecte les règles tout en ayant une solution</translation>
  </message>
  <message>
   <source>no_art</source>
   <translation>sans TAR</translation>
  </message>
  <message>
   <source>nonavalent</source>
   <translation>nonavalent</translation>
  </message>
  <message>
   <source>none</source>
   <translation>aucun</translation>
  </message>
  <message>
   <source>none given</source>
   <translation>non indiquée</translation>
  </message>
  <message>
   <source>normal</source>
   <translation>normal</translation>
  </message>
  <message>
   <source>not reached</source>
   <translation>non atteinte</translation>
  </message>
  <message>
   <source>not run</source>
   <translation>non simulé</translation>
  </message>
  <message>
   <source>observation {line}</source>
   <translation>observation {line}</translation>
  </message>
  <message>
   <source>observed</source>
   <translation>observé</translation>
  </message>
  <message>
   <source>of infections</source>
   <translation>des infections</translation>
  </message>
  <message>
   <source>of simulated women</source>
   <translation>des femmes simulées</translation>
  </message>
  <message>
   <source>of {low} or more</source>
   <translation>d’au moins {low}</translation>
  </message>
  <message>
   <source>on art</source>
   <translation>sous TAR</translation>
  </message>
  <message>
   <source>on top of today's programme</source>
   <translation>en plus du programme actuel</translation>
  </message>
  <message>
   <source>on_art</source>
   <translation>sous TAR</translation>
  </message>
  <message>
   <source>one dose</source>
   <translation>une dose</translation>
  </message>
  <message>
   <source>one of: {choices}</source>
   <translation>un choix parmi : {choices}</translation>
  </message>
  <message>
   <source>other</source>
   <translation>autre</translation>
  </message>
  <message>
   <source>other sign</source>
   <translation>signe contraire</translation>
  </message>
  <message>
   <source>paid</source>
   <translation>tarifée</translation>
  </message>
  <message>
   <source>partners_in_12_months</source>
   <translation>partenaires sur 12 mois</translation>
  </message>
  <message>
   <source>paste into {title}</source>
   <translation>le collage dans « {title} »</translation>
  </message>
  <message>
   <source>people</source>
   <translation>personnes</translation>
  </message>
  <message>
   <source>per 1,000</source>
   <translation>pour 1 000</translation>
  </message>
  <message>
   <source>per 10,000</source>
   <translation>pour 10 000</translation>
  </message>
  <message>
   <source>per 100 susceptible person-years</source>
   <translation>pour 100 personnes-années à risque</translation>
  </message>
  <message>
   <source>per 100,000</source>
   <translation>pour 100 000</translation>
  </message>
  <message>
   <source>per 100,000 woman-years</source>
   <translation>pour 100 000 femmes-années</translation>
  </message>
  <message>
   <source>per cent</source>
   <translation>pour cent</translation>
  </message>
  <message>
   <source>per million</source>
   <translation>par million</translation>
  </message>
  <message>
   <source>per month</source>
   <translation>par mois</translation>
  </message>
  <message>
   <source>per person-year</source>
   <translation>par personne-année</translation>
  </message>
  <message>
   <source>per week</source>
   <translation>par semaine</translation>
  </message>
  <message>
   <source>per year</source>
   <translation>par an</translation>
  </message>
  <message>
   <source>phases</source>
   <translation>phases</translation>
  </message>
  <message>
   <source>plain numbers</source>
   <translation>nombres simples</translation>
  </message>
  <message>
   <source>population_survey</source>
   <translation>en population</translation>
  </message>
  <message>
   <source>positive</source>
   <translation>positif</translation>
  </message>
  <message>
   <source>preferred</source>
   <translation>préféré</translation>
  </message>
  <message>
   <source>prevalence</source>
   <translation>prévalence</translation>
  </message>
  <message>
   <source>probability</source>
   <translation>probabilité</translation>
  </message>
  <message>
   <source>procedures</source>
   <translation>actes</translation>
  </message>
  <message>
   <source>progression</source>
   <translation>progression</translation>
  </message>
  <message>
   <source>progression_scale</source>
   <translation>facteur de progression</translation>
  </message>
  <message>
   <source>published</source>
   <translation>publié</translation>
  </message>
  <message>
   <source>quadrivalent</source>
   <translation>quadrivalent</translation>
  </message>
  <message>
   <source>ratio</source>
   <translation>ratio</translation>
  </message>
  <message>
   <source>read in the source named</source>
   <translation>lu dans la source citée</translation>
  </message>
  <message>
   <source>recommended</source>
   <translation>recommandée</translation>
  </message>
  <message>
   <source>reference</source>
   <translation>référence</translation>
  </message>
  <message>
   <source>regional</source>
   <translation>régional</translation>
  </message>
  <message>
   <source>regional with hiv</source>
   <translation>régional, avec VIH</translation>
  </message>
  <message>
   <source>regional without hiv</source>
   <translation>régional, sans VIH</translation>
  </message>
  <message>
   <source>relative</source>
   <translation>relatif</translation>
  </message>
  <message>
   <source>removal from {title}</source>
   <translation>le retrait dans « {title} »</translation>
  </message>
  <message>
   <source>removal of copied rows</source>
   <translation>le retrait des lignes copiées</translation>
  </message>
  <message>
   <source>removal of fitted sets</source>
   <translation>le retrait des jeux ajustés</translation>
  </message>
  <message>
   <source>removal of the survey</source>
   <translation>le retrait de l’enquête</translation>
  </message>
  <message>
   <source>remove row</source>
   <translation>ligne retirée</translation>
  </message>
  <message>
   <source>removed</source>
   <translation>supprimé</translation>
  </message>
  <message>
   <source>reset in {title}</source>
   <translation>le rétablissement dans « {title} »</translation>
  </message>
  <message>
   <source>reset of {title}</source>
   <translation>le rétablissement de « {title} »</translation>
  </message>
  <message>
   <source>results</source>
   <translation>résultats</translation>
  </message>
  <message>
   <source>row {number}</source>
   <translation>ligne {number}</translation>
  </message>
  <message>
   <source>rows</source>
   <translation>lignes</translation>
  </message>
  <message>
   <source>runs</source>
   <translation>simulations</translation>
  </message>
  <message>
   <source>same sign</source>
   <translation>même signe</translation>
  </message>
  <message>
   <source>saved by the government each year</source>
   <translation>économisés par l’État chaque année</translation>
  </message>
  <message>
   <source>saves US$ {saving} for each {loss}</source>
   <translation>économise {saving} $ US par {loss}</translation>
  </message>
  <message>
   <source>saves money and health</source>
   <translation>économise et améliore la santé</translation>
  </message>
  <message>
   <source>saves money only</source>
   <translation>économise, à santé égale</translation>
  </message>
  <message>
   <source>saves the government {cost} a year from {period}</source>
   <translation>fait économiser à l’État {cost} par an de {period}</translation>
  </message>
  <message>
   <source>scenario '{scenario}', {place}</source>
   <translation>scénario « {scenario} », {place}</translation>
  </message>
  <message>
   <source>scenarios</source>
   <translation>scénarios</translation>
  </message>
  <message>
   <source>score</source>
   <translation>score</translation>
  </message>
  <message>
   <source>screening</source>
   <translation>dépistage</translation>
  </message>
  <message>
   <source>sensitivity</source>
   <translation>sensibilité</translation>
  </message>
  <message>
   <source>sets</source>
   <translation>jeux</translation>
  </message>
  <message>
   <source>several_types_among_positive</source>
   <translation>plusieurs types chez les positives</translation>
  </message>
  <message>
   <source>sex_worker_survey</source>
   <translation>travailleuses du sexe</translation>
  </message>
  <message>
   <source>share</source>
   <translation>part</translation>
  </message>
  <message>
   <source>sheet '{title}'</source>
   <translation>feuille « {title} »</translation>
  </message>
  <message>
   <source>sheet '{title}', {spot}</source>
   <translation>feuille « {title} », {spot}</translation>
  </message>
  <message>
   <source>simulations</source>
   <translation>simulations</translation>
  </message>
  <message>
   <source>slots</source>
   <translation>places</translation>
  </message>
  <message>
   <source>some text (at most {count} characters)</source>
   <translation>du texte (au plus {count} caractères)</translation>
  </message>
  <message>
   <source>stable</source>
   <translation>stable</translation>
  </message>
  <message>
   <source>standardised cancer incidence over the fit window</source>
   <translation>l’incidence standardisée du cancer sur la fenêtre d’ajustement</translation>
  </message>
  <message>
   <source>standardised incidence of cervical cancer in {year} is {value} per 100,000 women</source>
   <translation>l’incidence standardisée du cancer du col en {year} est de {value} pour 100 000 femmes</translation>
  </message>
  <message>
   <source>such as 5 million</source>
   <translation>ex. 5 millions</translation>
  </message>
  <message>
   <source>switch to a new one</source>
   <translation>passer à un nouveau</translation>
  </message>
  <message>
   <source>table '{title}'</source>
   <translation>tableau « {title} »</translation>
  </message>
  <message>
   <source>table {name}</source>
   <translation>tableau {name}</translation>
  </message>
  <message>
   <source>tests</source>
   <translation>tests</translation>
  </message>
  <message>
   <source>the acute stage causes {value} of infections</source>
   <translation>le stade aigu cause {value} des infections</translation>
  </message>
  <message>
   <source>the ages {ages} could be single years or stand for bands: write each like '15 to 19', or '15 to 15' for a single year</source>
   <translation>les âges {ages} peuvent être des années d’âge ou désigner des tranches : écrivez chacun comme « 15 à 19 », ou « 15 à 15 » pour une seule année</translation>
  </message>
  <message>
   <source>the base tables already give it by year. Change those rows in a new scenario.</source>
   <translation>les tableaux de base le donnent déjà par année. Modifiez ces lignes dans un nouveau scénario.</translation>
  </message>
  <message>
   <source>the cells do not fit here: they run past the table's edge</source>
   <translation>les cellules ne tiennent pas ici : elles dépassent le bord du tableau</translation>
  </message>
  <message>
   <source>the code {code} has no label, and surveys differ on what it means</source>
   <translation>le code {code} n’a pas d’étiquette, et son sens varie d’une enquête à l’autre</translation>
  </message>
  <message>
   <source>the column '{column}' looks like {unit}: its values are about {times:,.0f} times smaller than those that they replace</source>
   <translation>la colonne « {column} » semble être en {unit} : ses valeurs sont environ {times:,.0f} fois plus petites que celles qu’elles remplacent</translation>
  </message>
  <message>
   <source>the column with no heading is ignored</source>
   <translation>la colonne sans en-tête est ignorée</translation>
  </message>
  <message>
   <source>the column {title} is ignored</source>
   <translation>la colonne {title} est ignorée</translation>
  </message>
  <message>
   <source>the column's values are converted from {names}</source>
   <translation>les valeurs de la colonne sont converties depuis l’unité {names}</translation>
  </message>
  <message>
   <source>the earnings of someone in work</source>
   <translation>les revenus d’une personne en emploi</translation>
  </message>
  <message>
   <source>the error {code}</source>
   <translation>l’erreur {code}</translation>
  </message>
  <message>
   <source>the figure for {label} from {year} to {last_year} is {value} {unit}</source>
   <translation>la mesure « {label} » de {year} à {last_year} vaut {value} {unit}</translation>
  </message>
  <message>
   <source>the figure for {label} in {year} is {value} {unit}</source>
   <translation>la mesure « {label} » en {year} vaut {value} {unit}</translation>
  </message>
  <message>
   <source>the figure for {label} is {value} {unit}</source>
   <translation>la mesure « {label} » vaut {value} {unit}</translation>
  </message>
  <message>
   <source>the first year</source>
   <translation>la première année</translation>
  </message>
  <message>
   <source>the gain in GDP exceeds the extra cost by US$ {value}</source>
   <translation>le gain de PIB dépasse le surcoût de {value} $ US</translation>
  </message>
  <message>
   <source>the gain in GDP falls short of the extra cost by US$ {value}</source>
   <translation>le gain de PIB est inférieur au surcoût de {value} $ US</translation>
  </message>
  <message>
   <source>the late stage causes {value} of infections</source>
   <translation>le stade tardif cause {value} des infections</translation>
  </message>
  <message>
   <source>the latent stage causes {value} of infections</source>
   <translation>le stade latent cause {value} des infections</translation>
  </message>
  <message>
   <source>the microsimulation's prevalence in the end year</source>
   <translation>la prévalence de la microsimulation l’année de fin</translation>
  </message>
  <message>
   <source>the outcomes of treatment</source>
   <translation>les issues du traitement</translation>
  </message>
  <message>
   <source>the paper's, as printed</source>
   <translation>celle de l’article, telle qu’imprimée</translation>
  </message>
  <message>
   <source>the results for '{state}'</source>
   <translation>les résultats pour « {state} »</translation>
  </message>
  <message>
   <source>the rows of this table are fixed</source>
   <translation>les lignes de ce tableau sont fixes</translation>
  </message>
  <message>
   <source>the scenarios {names}</source>
   <translation>les scénarios {names}</translation>
  </message>
  <message>
   <source>the shares of S0 to S3</source>
   <translation>les parts de S0 à S3</translation>
  </message>
  <message>
   <source>the solver cannot hold its accuracy at rates this extreme, so it gives no answer. The fastest comes from {name}: {rate:.3g} a year</source>
   <translation>le solveur ne garde pas sa précision à des taux aussi extrêmes, et ne donne donc pas de réponse. Le plus rapide vient de {name} : {rate:.3g} par an</translation>
  </message>
  <message>
   <source>the survey</source>
   <translation>l’enquête</translation>
  </message>
  <message>
   <source>the title gives the unit '{unit}', which none of these columns can have</source>
   <translation>le titre donne l’unité « {unit} », qu’aucune de ces colonnes ne peut avoir</translation>
  </message>
  <message>
   <source>the values of '{column}' are about {times:,.0f} times larger than those that they replace, so check their unit</source>
   <translation>les valeurs de « {column} » sont environ {times:,.0f} fois plus grandes que celles qu’elles remplacent : vérifiez leur unité</translation>
  </message>
  <message>
   <source>the values of '{column}' are about {times:,.0f} times smaller than those that they replace, so check their unit</source>
   <translation>les valeurs de « {column} » sont environ {times:,.0f} fois plus petites que celles qu’elles remplacent : vérifiez leur unité</translation>
  </message>
  <message>
   <source>the variables</source>
   <translation>les variables</translation>
  </message>
  <message>
   <source>the weights</source>
   <translation>les poids</translation>
  </message>
  <message>
   <source>their age is missing</source>
   <translation>l’âge manque</translation>
  </message>
  <message>
   <source>their age is outside 15 to 49</source>
   <translation>l’âge n’est pas de 15 à 49 ans</translation>
  </message>
  <message>
   <source>their sex is missing</source>
   <translation>le sexe manque</translation>
  </message>
  <message>
   <source>their weight is 0 or missing</source>
   <translation>le poids est nul ou manque</translation>
  </message>
  <message>
   <source>there are {value} more HIV deaths</source>
   <translation>le nombre de décès dus au VIH augmente de {value}</translation>
  </message>
  <message>
   <source>there are {value} more cancer deaths</source>
   <translation>le nombre de décès par cancer augmente de {value}</translation>
  </message>
  <message>
   <source>there are {value} more cancers</source>
   <translation>le nombre de cancers augmente de {value}</translation>
  </message>
  <message>
   <source>they have no HIV result</source>
   <translation>le résultat du test VIH manque</translation>
  </message>
  <message>
   <source>this cell cannot be changed, so expected '{held}', but found '{text}'</source>
   <translation>cette cellule n’est pas modifiable : il faut « {held} », et non « {text} »</translation>
  </message>
  <message>
   <source>thousands</source>
   <translation>milliers</translation>
  </message>
  <message>
   <source>threshold</source>
   <translation>seuil</translation>
  </message>
  <message>
   <source>threshold of value for money</source>
   <translation>seuil de coût-efficacité</translation>
  </message>
  <message>
   <source>today</source>
   <translation>aujourd’hui</translation>
  </message>
  <message>
   <source>today's level</source>
   <translation>le niveau actuel</translation>
  </message>
  <message>
   <source>today's screening</source>
   <translation>dépistage actuel</translation>
  </message>
  <message>
   <source>too high</source>
   <translation>trop haut</translation>
  </message>
  <message>
   <source>too low</source>
   <translation>trop bas</translation>
  </message>
  <message>
   <source>total</source>
   <translation>total</translation>
  </message>
  <message>
   <source>treated</source>
   <translation>traité</translation>
  </message>
  <message>
   <source>treated later</source>
   <translation>traitement différé</translation>
  </message>
  <message>
   <source>treatment_failure</source>
   <translation>échec du traitement</translation>
  </message>
  <message>
   <source>trillion</source>
   <translation>billion</translation>
  </message>
  <message>
   <source>two doses</source>
   <translation>deux doses</translation>
  </message>
  <message>
   <source>type 16 in clients</source>
   <translation>type 16 chez les clients</translation>
  </message>
  <message>
   <source>type {choice}</source>
   <translation>type {choice}</translation>
  </message>
  <message>
   <source>type_16_in_clients</source>
   <translation>type 16 parmi les clients</translation>
  </message>
  <message>
   <source>types 16/18 among positive</source>
   <translation>types 16/18 chez les positives</translation>
  </message>
  <message>
   <source>types in cancer</source>
   <translation>types dans les cancers</translation>
  </message>
  <message>
   <source>types_16_18_among_positive</source>
   <translation>types 16/18 parmi les positives</translation>
  </message>
  <message>
   <source>undefined</source>
   <translation>indéfini</translation>
  </message>
  <message>
   <source>under 4 cases per 100,000</source>
   <translation>moins de 4 cas pour 100 000</translation>
  </message>
  <message>
   <source>uninfected</source>
   <translation>non infectée</translation>
  </message>
  <message>
   <source>universal-access</source>
   <translation>accès universel</translation>
  </message>
  <message>
   <source>universal_access</source>
   <translation>accès universel</translation>
  </message>
  <message>
   <source>until {year:g}</source>
   <translation>jusqu’en {year:g}</translation>
  </message>
  <message>
   <source>vaccination</source>
   <translation>vaccination</translation>
  </message>
  <message>
   <source>vaccination stops</source>
   <translation>arrêt de la vaccination</translation>
  </message>
  <message>
   <source>vaccine</source>
   <translation>vaccin</translation>
  </message>
  <message>
   <source>vaccine delivery</source>
   <translation>administration du vaccin</translation>
  </message>
  <message>
   <source>value</source>
   <translation>coût-efficacité</translation>
  </message>
  <message>
   <source>visual inspection</source>
   <translation>inspection visuelle</translation>
  </message>
  <message>
   <source>with HIV</source>
   <translation>avec VIH</translation>
  </message>
  <message>
   <source>with a yearly budget of US$</source>
   <translation>budget annuel, en $ US</translation>
  </message>
  <message>
   <source>with hiv</source>
   <translation>avec VIH</translation>
  </message>
  <message>
   <source>without HIV</source>
   <translation>sans VIH</translation>
  </message>
  <message>
   <source>without hiv</source>
   <translation>sans VIH</translation>
  </message>
  <message>
   <source>women</source>
   <translation>femmes</translation>
  </message>
  <message>
   <source>women in a union</source>
   <translation>femmes en union</translation>
  </message>
  <message>
   <source>women {status}</source>
   <translation>les femmes {status}</translation>
  </message>
  <message>
   <source>women_who_sell_sex</source>
   <translation>femmes qui vendent des rapports</translation>
  </message>
  <message>
   <source>write it as '{meant}'</source>
   <translation>écrivez « {meant} »</translation>
  </message>
  <message>
   <source>year</source>
   <translation>année</translation>
  </message>
  <message>
   <source>years</source>
   <translation>ans</translation>
  </message>
  <message>
   <source>years of age</source>
   <translation>ans</translation>
  </message>
  <message>
   <source>years_from_infection_to_cancer</source>
   <translation>années de l’infection au cancer</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>oui</translation>
  </message>
  <message>
   <source>yes or no</source>
   <translation>oui ou non</translation>
  </message>
  <message>
   <source>young</source>
   <translation>jeune</translation>
  </message>
  <message>
   <source>{age} and over</source>
   <translation>{age} et plus</translation>
  </message>
  <message>
   <source>{budget} a year buys none of the packages: the cheapest, {package}, costs {cost}.</source>
   <translation>Un budget de {budget} par an ne suffit à aucun paquet : le moins cher, {package}, coûte {cost}.</translation>
  </message>
  <message>
   <source>{cases:,.0f} cases and {deaths:,.0f} deaths in 2022</source>
   <translation>{cases:,.0f} cas et {deaths:,.0f} décès en 2022</translation>
  </message>
  <message>
   <source>{centile}th centile of sets</source>
   <translation>{centile}e centile des jeux</translation>
  </message>
  <message>
   <source>{chance} per act</source>
   <translation>{chance} par acte</translation>
  </message>
  <message>
   <source>{code} could be an amount, or a code for no answer</source>
   <translation>{code} peut être un montant ou un code de non-réponse</translation>
  </message>
  <message>
   <source>{component}: tick at least one box for '{label}'.</source>
   <translation>{component} : cochez au moins une case pour « {label} ».</translation>
  </message>
  <message>
   <source>{costs} a year for costs, and {effects} for health.</source>
   <translation>{costs} par an pour les coûts, et {effects} pour la santé.</translation>
  </message>
  <message>
   <source>{count:,} as {reason}</source>
   <translation>{count:,} car {reason}</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} runs {fault}.</source>
   <translation>{count:,} simulations sur {total:,} {fault}.</translation>
  </message>
  <message>
   <source>{count:,} with {value}, read as {meaning}</source>
   <translation>{count:,} avec {value}, soit {meaning}</translation>
  </message>
  <message>
   <source>{count} more</source>
   <translation>{count} de plus</translation>
  </message>
  <message>
   <source>{count} of {total}</source>
   <translation>{count} sur {total}</translation>
  </message>
  <message>
   <source>{count} problems</source>
   <translation>{count} problèmes</translation>
  </message>
  <message>
   <source>{count} risk groups</source>
   <translation>{count} groupes de risque</translation>
  </message>
  <message>
   <source>{count} sets</source>
   <translation>{count} jeux</translation>
  </message>
  <message>
   <source>{count} sets ({options})</source>
   <translation>{count} jeux ({options})</translation>
  </message>
  <message>
   <source>{count} values of {table}</source>
   <translation>{count} valeurs de « {table} »</translation>
  </message>
  <message>
   <source>{description} [Written before the tables changed. They now say: {now}]</source>
   <translation>{description} [Écrit avant la modification des tableaux. Ils disent maintenant : {now}]</translation>
  </message>
  <message>
   <source>{doses} lasting {years:g} years</source>
   <translation>{doses} protégeant {years:g} ans</translation>
  </message>
  <message>
   <source>{doubt}. Head it '{theirs}' or, if the values are right, '{ours}'</source>
   <translation>{doubt}. Intitulez-la « {theirs} » ou, si les valeurs sont justes, « {ours} »</translation>
  </message>
  <message>
   <source>{ever:.0%} of women of 30 to 49 ever, by 2019</source>
   <translation>{ever:.0%} des femmes de 30 à 49 ans au moins une fois, en 2019</translation>
  </message>
  <message>
   <source>{factor}, at {end}</source>
   <translation>{factor}, à {end}</translation>
  </message>
  <message>
   <source>{found} of {sets} sets meet all {targets} targets, after {trials:,} runs of {people:,} people and {confirmations:,} confirming runs of {more_people:,}.</source>
   <translation>{found} jeux sur {sets} atteignent les {targets} cibles, après {trials:,} simulations de {people:,} personnes et {confirmations:,} simulations de confirmation de {more_people:,}.</translation>
  </message>
  <message>
   <source>{gains}, millions</source>
   <translation>{gains}, millions</translation>
  </message>
  <message>
   <source>{gap:+.1f} points</source>
   <translation>{gap:+.1f} points</translation>
  </message>
  <message>
   <source>{gap:+.2f} points</source>
   <translation>{gap:+.2f} points</translation>
  </message>
  <message>
   <source>{kind} vaccine</source>
   <translation>vaccin {kind}</translation>
  </message>
  <message>
   <source>{label} (the paper's)</source>
   <translation>{label} (selon l’article)</translation>
  </message>
  <message>
   <source>{label} is {undefined}</source>
   <translation>{label} : {undefined}</translation>
  </message>
  <message>
   <source>{label}, ages not stated</source>
   <translation>{label}, âges non précisés</translation>
  </message>
  <message>
   <source>{label}, multiplier</source>
   <translation>{label}, multiplicateur</translation>
  </message>
  <message>
   <source>{label}: left out as undefined in {undefined} of {count} runs.</source>
   <translation>{label} : exclu car indéfini dans {undefined} simulations sur {count}.</translation>
  </message>
  <message>
   <source>{label}: never, in {never} of {count} runs.</source>
   <translation>{label} : jamais, dans {never} simulations sur {count}.</translation>
  </message>
  <message>
   <source>{label}: set {number}</source>
   <translation>{label} : jeu {number}</translation>
  </message>
  <message>
   <source>{label}: {value:g}, from {before:g}.</source>
   <translation>{label} : {value:g}, au lieu de {before:g}.</translation>
  </message>
  <message>
   <source>{level} {redirected:.1%} and {unmet:.1%}</source>
   <translation>{level} {redirected:.1%} et {unmet:.1%}</translation>
  </message>
  <message>
   <source>{lost} of abnormal</source>
   <translation>{lost} des anormaux</translation>
  </message>
  <message>
   <source>{low:g}th to {high:g}th centile of sets</source>
   <translation>{low:g}e au {high:g}e centile des jeux</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <translation>{low} à {high}</translation>
  </message>
  <message>
   <source>{measure} ({unit}), one change at a time</source>
   <translation>{measure} ({unit}), un changement à la fois</translation>
  </message>
  <message>
   <source>{measure} changed by {change:+.1%}</source>
   <translation>{measure} a varié de {change:+.1%}</translation>
  </message>
  <message>
   <source>{measure}: partial rank correlations</source>
   <translation>{measure} : corrélations partielles des rangs</translation>
  </message>
  <message>
   <source>{member} runs StageSim {theirs}, but this is {ours}. They must match.</source>
   <translation>{member} exécute StageSim {theirs}, mais cette version est la {ours}. Elles doivent être identiques.</translation>
  </message>
  <message>
   <source>{method}
Fails in {failing}.
A cancer is referred.</source>
   <translation>{method}
Échec dans {failing} des cas.
Un cancer est référé.</translation>
  </message>
  <message>
   <source>{names}, and {last}</source>
   <translation>{names}, et {last}</translation>
  </message>
  <message>
   <source>{name}
Positive in {found} with CIN3,
and {false} of healthy women</source>
   <translation>{name}
Positif pour {found} des CIN3
et {false} des femmes saines</translation>
  </message>
  <message>
   <source>{name}
Positive with type 16 or 18</source>
   <translation>{name}
Positif avec le type 16 ou 18</translation>
  </message>
  <message>
   <source>{name} (benchmark)</source>
   <translation>{name} (repère)</translation>
  </message>
  <message>
   <source>{name} (reference)</source>
   <translation>{name} (référence)</translation>
  </message>
  <message>
   <source>{name} (the reference)</source>
   <translation>{name} (la référence)</translation>
  </message>
  <message>
   <source>{name} brief</source>
   <translation>Synthèse {name}</translation>
  </message>
  <message>
   <source>{name} cannot be imported until its problems are mended. Nothing is changed.</source>
   <translation>{name} ne peut pas être importé tant que ses problèmes ne sont pas corrigés. Rien n’est modifié.</translation>
  </message>
  <message>
   <source>{name} could not be done.</source>
   <translation>{name} n’a pas pu aboutir.</translation>
  </message>
  <message>
   <source>{name} from {low:g} to {high:g}</source>
   <translation>{name} de {low:g} à {high:g}</translation>
  </message>
  <message>
   <source>{name} has a high income, and only low- and middle-income countries are bundled.</source>
   <translation>{name} : ce pays est à revenu élevé, et seuls les pays à revenu faible ou intermédiaire sont fournis.</translation>
  </message>
  <message>
   <source>{name} has changed on disk.</source>
   <translation>{name} a changé sur le disque.</translation>
  </message>
  <message>
   <source>{name} is above 1, which is implausible. Check the target and the prevalence.</source>
   <translation>{name} dépasse 1, ce qui est peu plausible. Vérifiez la cible et la prévalence.</translation>
  </message>
  <message>
   <source>{name} is not bundled, since GLOBOCAN has no estimate of cancer there.</source>
   <translation>{name} : ce pays n’est pas fourni, car GLOBOCAN n’y estime pas le cancer.</translation>
  </message>
  <message>
   <source>{name} is not finished, and will be stopped.</source>
   <translation>{name} n’est pas terminée et sera arrêtée.</translation>
  </message>
  <message>
   <source>{name} is not finished. You can resume it from the start page.</source>
   <translation>{name} n’est pas terminée. Vous pourrez la reprendre depuis la page d’accueil.</translation>
  </message>
  <message>
   <source>{name} is {value}</source>
   <translation>{name} vaut {value}</translation>
  </message>
  <message>
   <source>{name} makes 1 change.</source>
   <translation>{name} apporte 1 modification.</translation>
  </message>
  <message>
   <source>{name} makes {count:,} changes.</source>
   <translation>{name} apporte {count:,} modifications.</translation>
  </message>
  <message>
   <source>{name} report</source>
   <translation>Rapport {name}</translation>
  </message>
  <message>
   <source>{name} took {time}.</source>
   <translation>{name} a pris {time}.</translation>
  </message>
  <message>
   <source>{name} was cancelled.</source>
   <translation>{name} a été annulée.</translation>
  </message>
  <message>
   <source>{name} was interrupted.</source>
   <translation>{name} a été interrompue.</translation>
  </message>
  <message>
   <source>{name} was not imported. Nothing is changed.</source>
   <translation>{name} n’a pas été importé. Rien n’est modifié.</translation>
  </message>
  <message>
   <source>{name} was not opened.</source>
   <translation>{name} n’a pas été ouvert.</translation>
  </message>
  <message>
   <source>{name} was not written.</source>
   <translation>{name} n’a pas été écrit.</translation>
  </message>
  <message>
   <source>{name} was opened.</source>
   <translation>{name} a été ouvert.</translation>
  </message>
  <message>
   <source>{name} was paused.</source>
   <translation>{name} a été mise en pause.</translation>
  </message>
  <message>
   <source>{name} will open as the project {title} ({model}).</source>
   <translation>{name} s’ouvrira comme le projet {title} ({model}).</translation>
  </message>
  <message>
   <source>{name} would be negative: its target is passed even with a scale of 0.</source>
   <translation>{name} serait négatif : sa cible est dépassée même avec un facteur de 0.</translation>
  </message>
  <message>
   <source>{name},
diagnosed</source>
   <translation>{name},
diagnostiqué</translation>
  </message>
  <message>
   <source>{name},
undiagnosed</source>
   <translation>{name},
non diagnostiqué</translation>
  </message>
  <message>
   <source>{name}, about {time}</source>
   <translation>{name}, environ {time}</translation>
  </message>
  <message>
   <source>{name}, mean</source>
   <translation>{name}, moyenne</translation>
  </message>
  <message>
   <source>{name}, sets</source>
   <translation>{name}, jeux</translation>
  </message>
  <message>
   <source>{name}: the lowest score is {score:.2f}.</source>
   <translation>{name} : le meilleur score est {score:.2f}.</translation>
  </message>
  <message>
   <source>{name}: too large for this computer's memory</source>
   <translation>{name} : trop grand pour la mémoire de cet ordinateur</translation>
  </message>
  <message>
   <source>{name}: {lost} runs broke a rule or could not be solved, and are left out.</source>
   <translation>{name} : {lost} simulations ont enfreint une règle ou n’ont pu être résolues, et sont exclues.</translation>
  </message>
  <message>
   <source>{name}: {sets} × {people:,.0f} people, about {time}, noise ±{noise:.1%}</source>
   <translation>{name} : {sets} × {people:,.0f} pers., env. {time}, bruit ±{noise:.1%}</translation>
  </message>
  <message>
   <source>{name}; set {number}</source>
   <translation>{name} ; jeu {number}</translation>
  </message>
  <message>
   <source>{number} points</source>
   <translation>{number} points</translation>
  </message>
  <message>
   <source>{original} copy</source>
   <translation>{original} copie</translation>
  </message>
  <message>
   <source>{package} gives {share} of its health for {cost} a year. The rest costs {ratio} per {gain}, which is above the threshold of {threshold}.</source>
   <translation>{package} apporte {share} de son gain de santé pour {cost} par an. Le reste coûte {ratio} par {gain}, ce qui dépasse le seuil de {threshold}.</translation>
  </message>
  <message>
   <source>{people:,} people in each set</source>
   <translation>{people:,} personnes par jeu</translation>
  </message>
  <message>
   <source>{people}, unverified</source>
   <translation>{people}, non vérifié</translation>
  </message>
  <message>
   <source>{policy} has the same results as {other}.</source>
   <translation>{policy} donne les mêmes résultats que {other}.</translation>
  </message>
  <message>
   <source>{policy} reaches elimination by {year}.</source>
   <translation>{policy} atteint l’élimination d’ici à {year}.</translation>
  </message>
  <message>
   <source>{policy} would be the better choice.</source>
   <translation>{policy} serait alors un meilleur choix.</translation>
  </message>
  <message>
   <source>{problem} ({count:,} rows)</source>
   <translation>{problem} ({count:,} lignes)</translation>
  </message>
  <message>
   <source>{room} at a time</source>
   <translation>{room} à la fois</translation>
  </message>
  <message>
   <source>{row}, column {letter}</source>
   <translation>{row}, colonne {letter}</translation>
  </message>
  <message>
   <source>{row}; {column}</source>
   <translation>{row} ; {column}</translation>
  </message>
  <message>
   <source>{scenario} against {reference}</source>
   <translation>{scenario} par rapport à {reference}</translation>
  </message>
  <message>
   <source>{scenario}, against {reference}</source>
   <translation>{scenario}, par rapport à {reference}</translation>
  </message>
  <message>
   <source>{sets} of {people:,} people.</source>
   <translation>{sets} de {people:,} personnes.</translation>
  </message>
  <message>
   <source>{sets}, with other values</source>
   <translation>{sets}, avec d’autres valeurs</translation>
  </message>
  <message>
   <source>{share:.0%} of women with HIV carry high-risk HPV here, against 25% to 63% in surveys. So screening them finds and treats too many.</source>
   <translation>Ici, {share:.0%} des femmes vivant avec le VIH portent un VPH à haut risque, contre 25 % à 63 % dans les enquêtes. Leur dépistage en trouve et en traite donc trop.</translation>
  </message>
  <message>
   <source>{share:.1%} are employed.</source>
   <translation>{share:.1%} ont un emploi.</translation>
  </message>
  <message>
   <source>{share} ever come</source>
   <translation>{share} viennent un jour</translation>
  </message>
  <message>
   <source>{share} of cancers treated</source>
   <translation>{share} des cancers traités</translation>
  </message>
  <message>
   <source>{share} of {who}</source>
   <translation>{share} des {who}</translation>
  </message>
  <message>
   <source>{share} of {who} aged {ages} get {doses}</source>
   <translation>{share} des {who} de {ages} ans reçoivent {doses}</translation>
  </message>
  <message>
   <source>{share}, as today</source>
   <translation>{share}, comme aujourd’hui</translation>
  </message>
  <message>
   <source>{status}, and changed since</source>
   <translation>{status}, et modifié depuis</translation>
  </message>
  <message>
   <source>{study} (a model)</source>
   <translation>{study} (un modèle)</translation>
  </message>
  <message>
   <source>{target}: {verdict} in {count}. Their median is {median}, and the range {range}.</source>
   <translation>{target} : {verdict} dans {count}. Leur médiane est {median}, et la cible va de {range}.</translation>
  </message>
  <message>
   <source>{text} people could be {whole}: give a whole number</source>
   <translation>{text} personnes pourrait signifier {whole} : donnez un nombre entier</translation>
  </message>
  <message>
   <source>{text} until {year:g}</source>
   <translation>{text} jusqu’en {year:g}</translation>
  </message>
  <message>
   <source>{text}: expected {names}, but found '{key}'.</source>
   <translation>{text} : il faut {names}, et non « {key} ».</translation>
  </message>
  <message>
   <source>{title} (the type of file sets its language)</source>
   <translation>{title} (le type de fichier en fixe la langue)</translation>
  </message>
  <message>
   <source>{title} has not been calibrated yet. Until it is, a run shows only how the model behaves, and none of its numbers may be used.</source>
   <translation>{title} : pas encore de calibration. D’ici là, une simulation ne montre que le comportement du modèle, et aucun de ses chiffres ne doit être utilisé.</translation>
  </message>
  <message>
   <source>{title}, for {cost} a year</source>
   <translation>{title}, pour {cost} par an</translation>
  </message>
  <message>
   <source>{title}, seed {seed}</source>
   <translation>{title}, graine {seed}</translation>
  </message>
  <message>
   <source>{title}. Nothing is left to replace.</source>
   <translation>{title}. Il ne reste rien à remplacer.</translation>
  </message>
  <message>
   <source>{title}. Tables that still hold values of {example}: {count}.</source>
   <translation>{title}. Tableaux qui ont encore des valeurs de l’exemple {example} : {count}.</translation>
  </message>
  <message>
   <source>{title}. The tables are done. Next, calibrate.</source>
   <translation>{title}. Les tableaux sont prêts. Il reste à calibrer.</translation>
  </message>
  <message>
   <source>{title}: {text}</source>
   <translation>{title} : {text}</translation>
  </message>
  <message>
   <source>{used_count:,} of the {count:,} rows of {source} are used.</source>
   <translation>{used_count:,} des {count:,} lignes de {source} sont utilisées.</translation>
  </message>
  <message>
   <source>{value} HIV deaths are averted</source>
   <translation>le nombre de décès dus au VIH évités est de {value}</translation>
  </message>
  <message>
   <source>{value} cancers are averted</source>
   <translation>le nombre de cancers évités est de {value}</translation>
  </message>
  <message>
   <source>{value} deaths</source>
   <translation>{value} décès</translation>
  </message>
  <message>
   <source>{value} deaths are averted</source>
   <translation>le nombre de décès évités est de {value}</translation>
  </message>
  <message>
   <source>{value} deaths before age 50</source>
   <translation>{value} décès avant 50 ans</translation>
  </message>
  <message>
   <source>{value} die of it in {year}</source>
   <translation>{value} en meurent en {year}</translation>
  </message>
  <message>
   <source>{value} fewer people die before age 50</source>
   <translation>les décès avant 50 ans diminuent de {value}</translation>
  </message>
  <message>
   <source>{value} is in a column that has both labels and codes with no label</source>
   <translation>{value} est dans une colonne qui mêle des étiquettes et des codes sans étiquette</translation>
  </message>
  <message>
   <source>{value} more people die before age 50</source>
   <translation>les décès avant 50 ans augmentent de {value}</translation>
  </message>
  <message>
   <source>{value} of adults have HIV in {year}</source>
   <translation>{value} des adultes vivent avec le VIH en {year}</translation>
  </message>
  <message>
   <source>{value} of people aged 15 to 49 have HIV in {year}</source>
   <translation>{value} des 15 à 49 ans vivent avec le VIH en {year}</translation>
  </message>
  <message>
   <source>{value} of the uninfected get HIV from {year} to {last_year}</source>
   <translation>{value} des non-infectés contractent le VIH de {year} à {last_year}</translation>
  </message>
  <message>
   <source>{value} of women carry high-risk HPV in {year}</source>
   <translation>{value} des femmes portent un VPH à haut risque en {year}</translation>
  </message>
  <message>
   <source>{value} people are on ART from {year} to {last_year}</source>
   <translation>le nombre de personnes sous TAR de {year} à {last_year} est de {value}</translation>
  </message>
  <message>
   <source>{value} under {scenario}</source>
   <translation>{value} avec {scenario}</translation>
  </message>
  <message>
   <source>{value} women are diagnosed in {year}</source>
   <translation>{value} femmes sont diagnostiquées en {year}</translation>
  </message>
  <message>
   <source>{what} at {ages}</source>
   <translation>{what}, âges {ages}</translation>
  </message>
  <message>
   <source>{what} by age {age}</source>
   <translation>{what}, avant {age} ans</translation>
  </message>
  <message>
   <source>{what} in {year}</source>
   <translation>{what} en {year}</translation>
  </message>
  <message>
   <source>{what} is larger than the limit of {number} MB.</source>
   <translation>{what} dépasse la limite de {number} Mo.</translation>
  </message>
  <message>
   <source>{when}, give {doses} to {who} aged {ages}, reaching {shares}.</source>
   <translation>{when}, donner {doses} aux {who} de {ages} ans, pour atteindre {shares}.</translation>
  </message>
  <message>
   <source>{when}, screen {women} by {test} {rounds}, reaching {shares}.</source>
   <translation>{when}, dépister {women} par {test} {rounds}, pour atteindre {shares}.</translation>
  </message>
  <message>
   <source>{when}, switch to {doses} for {who} aged {ages}, reaching {shares}.</source>
   <translation>{when}, passer à {doses} pour les {who} de {ages} ans, pour atteindre {shares}.</translation>
  </message>
  <message>
   <source>{where} has more than the limit of {limit:,} {things}.</source>
   <translation>{where} dépasse la limite de {limit:,} {things}.</translation>
  </message>
  <message>
   <source>{who} aged {ages}</source>
   <translation>{who} de {ages} ans</translation>
  </message>
  <message>
   <source>{women},
aged {first} to {last},
every {step} years</source>
   <translation>{women},
de {first} à {last} ans,
tous les {step} ans</translation>
  </message>
  <message>
   <source>{women}, aged
{ages}</source>
   <translation>{women}, à
{ages} ans</translation>
  </message>
  <message>
   <source>{x_from:g} to under {x_to:g}</source>
   <translation>{x_from:g} à moins de {x_to:g}</translation>
  </message>
  <message>
   <source>{year} to not reached</source>
   <translation>{year} ou après, voire jamais</translation>
  </message>
  <message>
   <source>“{text}”</source>
   <translation>« {text} »</translation>
  </message>
  <message>
   <source>… and {count} more.</source>
   <translation>… et {count} de plus.</translation>
  </message>
  <message>
   <source>▶ Run</source>
   <translation>▶ Lancer</translation>
  </message>
 </context>
</TS>
